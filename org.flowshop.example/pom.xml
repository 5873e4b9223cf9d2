<project>
  <!-- A plug-in that uses only the exported API. It is no part of the product; the workbench tests run it. -->
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.flowshop</groupId><artifactId>flowshop-parent</artifactId><version>${revision}</version></parent>
  <artifactId>org.flowshop.example</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
