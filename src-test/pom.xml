<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>facet</groupId>
    <artifactId>facet</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>facet-tests</artifactId>
  <description>Every test, the reference images and the benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>facet</groupId>
      <artifactId>facet-app</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>testfx-core</artifactId>
      <version>4.0.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.17</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The tests are short and share few cores, so the optimising compiler would cost more than it saves. -->
          <!-- Each step of a pointer move has a frame drawn, so the robot takes few. -->
          <argLine>"@${maven.multiModuleProjectDirectory}/scripts/jvm.options" -Xmx2g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dprism.order=sw -Dtestfx.robot=glass -Dtestfx.robot.move_max_count=16 -Djava.awt.headless=true --module-path "${maven.multiModuleProjectDirectory}/app/target/javafx"</argLine>
          <systemPropertyVariables>
            <facet.root>${maven.multiModuleProjectDirectory}</facet.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- The benchmarks are started with this class path. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath.txt</outputFile>
              <excludeGroupIds>org.openjfx</excludeGroupIds>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- See on_two_test_displays in scripts/common.sh. -->
    <profile>
      <id>two-displays</id>
      <activation>
        <property>
          <name>facet.displays</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <forkCount>2</forkCount>
              <environmentVariables>
                <DISPLAY>${facet.displays}${surefire.forkNumber}</DISPLAY>
              </environmentVariables>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
