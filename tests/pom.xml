<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.watertight</groupId><artifactId>org.watertight.parent</artifactId><version>0.2.0-SNAPSHOT</version></parent>
  <artifactId>org.watertight.tests</artifactId>
  <packaging>pom</packaging>
  <!-- Tests may use packages that bundles export to their friends only. -->
  <properties><lint.internals>-warn:-discouraged</lint.internals></properties>
  <modules>
    <module>org.watertight.testing</module>
    <module>org.watertight.model.tests</module>
    <module>org.watertight.analysis.tests</module>
    <module>org.watertight.store.tests</module>
    <module>org.watertight.exchange.tests</module>
    <module>org.watertight.cli.tests</module>
    <module>org.watertight.ui.tests</module>
    <module>org.watertight.floor</module>
    <module>org.watertight.product.tests</module>
  </modules>
</project>
