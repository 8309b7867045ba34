<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.watertight</groupId><artifactId>org.watertight.tests</artifactId><version>0.2.0-SNAPSHOT</version></parent>
  <artifactId>org.watertight.cli.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <properties><test.vm>-Djava.awt.headless=true -Dwatertight.data="${project.build.directory}/user"</test.vm></properties>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.watertight.headless</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
