@echo off
rem Runs gfsieve from the installation that this script is in. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "GFSIEVE_JAVA=java"
if defined JAVA_HOME set "GFSIEVE_JAVA=%JAVA_HOME%\bin\java"
"%GFSIEVE_JAVA%" "-Dgfsieve.home=%~dp0.." %JAVA_OPTS% -cp "%~dp0..\lib\*" io.gfsieve.cli.Main %*
exit /b %ERRORLEVEL%
