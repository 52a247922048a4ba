@echo off
rem Runs Free-FISTA. JAVA_HOME chooses the JVM, and JAVA_OPTS adds options such as -Xmx8g.
setlocal

set "FREE_FISTA_JAVA=java"
if defined JAVA_HOME set "FREE_FISTA_JAVA=%JAVA_HOME%\bin\java"

rem The default share of memory gives way to the user's own.
set "FREE_FISTA_HEAP=-XX:MaxRAMPercentage=75"
set JAVA_TOOL_OPTIONS 2>nul | findstr MaxRAMP >nul && set "FREE_FISTA_HEAP="
set JDK_JAVA_OPTIONS 2>nul | findstr MaxRAMP >nul && set "FREE_FISTA_HEAP="

"%FREE_FISTA_JAVA%" %FREE_FISTA_HEAP% "-Dfreefista.home=%~dp0.." %JAVA_OPTS% -jar "%~dp0..\lib\free-fista.jar" %*
exit /b %ERRORLEVEL%
