@echo off
rem Starts the command line on the module path. LTS_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal DisableDelayedExpansion
set "LTS_JAVA=java"
if defined JAVA_HOME set "LTS_JAVA=%JAVA_HOME%\bin\java.exe"
set LTS_MODULES=-p "%~dp0..\lib"
rem A jlink image has the modules built in.
if exist "%~dp0java.exe" set "LTS_JAVA=%~dp0java.exe"
if exist "%~dp0java.exe" set LTS_MODULES=
"%LTS_JAVA%" "@%~dp0jvm.options" %LTS_JAVA_OPTS% %LTS_MODULES% -m lts.cli/lts.cli.Main %*
exit /b %ERRORLEVEL%
