<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.flowshop</groupId><artifactId>flowshop-parent</artifactId><version>${revision}</version></parent>
  <artifactId>org.flowshop.io</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <!-- Reads the workbooks that we write, as a second opinion. -->
    <dependency><groupId>org.dhatim</groupId><artifactId>fastexcel-reader</artifactId><version>0.19.0</version><scope>test</scope></dependency>
  </dependencies>
</project>
