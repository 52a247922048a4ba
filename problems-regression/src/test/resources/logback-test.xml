<configuration>
  <!-- No appender: a test that checks warnings attaches its own. -->
  <root level="WARN"/>
</configuration>
