@echo off
rem Runs Free-FISTA. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options such as -Xmx8g.
setlocal

set "FREE_FISTA_JAVA=java"
if defined JAVA_HOME set "FREE_FISTA_JAVA=%JAVA_HOME%\bin\java"

"%FREE_FISTA_JAVA%" -XX:MaxRAMPercentage=75 "-Dfreefista.home=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\lib\free-fista.jar" %*
exit /b %ERRORLEVEL%
