<!-- Loaded only for a verbose run. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>gfsieve: %relative ms: %message%n</pattern>
    </encoder>
  </appender>
  <root level="DEBUG">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
