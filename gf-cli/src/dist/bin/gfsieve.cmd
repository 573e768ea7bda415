@echo off
rem Runs gfsieve from the installation that this script is in. Honours JAVA_HOME and JAVA_OPTS.
setlocal DisableDelayedExpansion
set "GFSIEVE_JAVA=java"
if defined JAVA_HOME set "GFSIEVE_JAVA=%JAVA_HOME%\bin\java"

rem cmd.exe drops a caret that is not in quotes, once before this script starts and again in its last command.
rem So gfsieve is also given what was typed, and refuses arguments that have lost one. That is in three places:
rem this script's arguments, the last line typed at the prompt, and the command that another program gave cmd.exe.
set "GFSIEVE_WORDS="
:words
if "%~1"=="" goto history
set "GFSIEVE_WORDS=%GFSIEVE_WORDS% %~1"
shift /1
goto words
:history
set "GFSIEVE_LINE="
for /f "delims=" %%L in ('%SystemRoot%\System32\doskey.exe /history 2^>nul') do set "GFSIEVE_LINE=%%L"
setlocal EnableDelayedExpansion
set "GFSIEVE_TYPED=!GFSIEVE_WORDS! !GFSIEVE_LINE! !CMDCMDLINE!"
setlocal DisableDelayedExpansion

rem Large methods, and those named ...Loop or textAt, are not compiled into each caller, which shortens the warming up.
set "GFSIEVE_JIT=-XX:InlineSmallCode=500 -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,io.gfsieve.*::*Loop -XX:CompileCommand=dontinline,io.gfsieve.*::textAt -XX:CompileCommand=dontinline,java.math.*::divide*"
"%GFSIEVE_JAVA%" %GFSIEVE_JIT% "-Dgfsieve.home=%~dp0.." %JAVA_OPTS% -cp "%~dp0..\lib\*" io.gfsieve.cli.Main %*
exit /b %ERRORLEVEL%
