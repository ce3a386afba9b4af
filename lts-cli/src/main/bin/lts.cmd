@echo off
rem Starts the command line on the module path. LTS_JAVA_OPTS adds JVM options, such as -Xmx8g.
setlocal EnableDelayedExpansion
set "LTS_GIVEN= !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !LTS_JAVA_OPTS! !_JAVA_OPTIONS!"
rem A JVM that lacks one of our tuning options may pass over it, unless that would hide a user's mistyped one.
set "LTS_LENIENT="
if "!LTS_GIVEN: =!"=="" set "LTS_LENIENT=-XX:+IgnoreUnrecognizedVMOptions"
rem These choose a collector, or name a file of options that may.
set "LTS_CHOSEN="
for %%w in (UseG1GC UseParallelGC UseZGC UseShenandoahGC UseEpsilonGC AggressiveHeap VMOptionsFile XX:Flags " @") do (
  if not "!LTS_GIVEN:%%~w=!"=="!LTS_GIVEN!" set "LTS_CHOSEN=yes"
)
rem From here on, an exclamation mark in a path or an argument must stay as it is.
setlocal DisableDelayedExpansion
set LTS_COLLECTOR="@%~dp0collector.options"
if defined LTS_CHOSEN set LTS_COLLECTOR=
set "LTS_JAVA=java"
if defined JAVA_HOME set "LTS_JAVA=%JAVA_HOME%\bin\java.exe"
set LTS_MODULES=-p "%~dp0..\lib"
rem A jlink image has the modules built in.
if exist "%~dp0java.exe" set "LTS_JAVA=%~dp0java.exe"
if exist "%~dp0java.exe" set LTS_MODULES=
"%LTS_JAVA%" "@%~dp0jvm.options" %LTS_COLLECTOR% %LTS_LENIENT% %LTS_JAVA_OPTS% %LTS_MODULES% --add-exports=java.base/jdk.internal.module=lts.linalg -m lts.cli/lts.cli.Main %*
exit /b %ERRORLEVEL%
