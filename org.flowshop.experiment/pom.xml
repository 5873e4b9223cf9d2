<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.flowshop</groupId><artifactId>flowshop-parent</artifactId><version>${revision}</version></parent>
  <artifactId>org.flowshop.experiment</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
