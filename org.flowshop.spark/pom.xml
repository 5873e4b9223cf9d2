<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.flowshop</groupId><artifactId>flowshop-parent</artifactId><version>${revision}</version></parent>
  <artifactId>org.flowshop.spark</artifactId>

  <properties>
    <!-- What spark-submit adds by itself. -->
    <test.arguments>--add-modules jdk.incubator.vector --add-opens java.base/sun.nio.ch=ALL-UNNAMED --add-opens java.base/java.nio=ALL-UNNAMED --add-opens java.base/java.lang.invoke=ALL-UNNAMED -XX:TieredStopAtLevel=1</test.arguments>
  </properties>

  <dependencies>
    <!-- Reading plans and storing solves needs none of the libraries for spreadsheets and statistics. -->
    <dependency><groupId>org.flowshop</groupId><artifactId>org.flowshop.solver</artifactId><version>${project.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.flowshop</groupId><artifactId>org.flowshop.io</artifactId><version>${project.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.flowshop</groupId><artifactId>org.flowshop.experiment</artifactId><version>${project.version}</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><version>2.13.2</version><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.apache.spark</groupId><artifactId>spark-core_2.13</artifactId><version>4.0.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><environmentVariables><SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP></environmentVariables></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals><goal>shade</goal></goals>
            <configuration>
              <outputFile>${project.build.directory}/fshop-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <!-- Spark's own, older Gson comes first on a worker's class path. -->
              <relocations><relocation><pattern>com.google.gson</pattern><shadedPattern>org.flowshop.spark.gson</shadedPattern></relocation></relocations>
              <filters>
                <filter><artifact>*:*</artifact><excludes><exclude>META-INF/MANIFEST.MF</exclude><exclude>**/module-info.class</exclude></excludes></filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer"><mainClass>org.flowshop.spark.SparkExperiment</mainClass></transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Lays Spark's jars out as an installation, for cluster-check. -->
      <id>spark-home</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId><version>3.8.1</version>
            <executions>
              <execution>
                <phase>package</phase><goals><goal>copy-dependencies</goal></goals>
                <configuration><includeScope>provided</includeScope><outputDirectory>${project.build.directory}/spark-home/jars</outputDirectory></configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
