<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.watertight</groupId><artifactId>org.watertight.parent</artifactId><version>0.2.0-SNAPSHOT</version><relativePath>../../pom.xml</relativePath></parent>
  <artifactId>org.watertight.workbench</artifactId>
  <packaging>eclipse-feature</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>generate-manual</id>
            <phase>generate-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <java sourcefile="${maven.multiModuleProjectDirectory}/releng/codegen/GenerateManual.java" fork="true" failonerror="true" classpathref="maven.plugin.classpath">
                  <arg value="${maven.multiModuleProjectDirectory}"/>
                  <arg value="${project.build.directory}/manual"/>
                </java>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-gfm-tables</artifactId><version>0.24.0</version></dependency>
          <dependency><groupId>org.commonmark</groupId><artifactId>commonmark-ext-heading-anchor</artifactId><version>0.24.0</version></dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
