@echo off
rem Starts Rungsmith from the folder that it is installed in: the IDE, or else a command.
rem It does what the bash script rungsmith does on Linux and macOS.
rem Values are read while delayed expansion is off and used while it is on, so that cmd parses none of them again.
setlocal EnableExtensions DisableDelayedExpansion

set "java="
for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined JAVA_HOME goto check_java
set "java=%JAVA_HOME:"=%\bin\java.exe"
:check_java
if not exist "%java%" goto no_java

set "launcher="
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~fj"
if not defined launcher goto not_unpacked

set line=%*

rem The IDE is for: no arguments, PATH, or PATH with --cpu. Here cmd has split --cpu=NAME in two.
set "open="
set "cpu="
for %%c in (new hardware check run test serve import export card render diff library plugins lsp) do if "%~1"=="%%c" goto command
:next_argument
if "%~1"=="" goto no_more_arguments
if "%~1"=="--cpu" goto read_cpu
if defined open goto command
if not exist "%~1" goto command
set "open=%~1"
shift
goto next_argument
:read_cpu
if "%~2"=="" goto command
set "cpu=%~2"
shift
shift
goto next_argument
:no_more_arguments
if defined cpu if not defined open goto command

set "workspace=%USERPROFILE%\Rungsmith"
if defined RUNGSMITH_WORKSPACE set "workspace=%RUNGSMITH_WORKSPACE%"
setlocal EnableDelayedExpansion
rem A single backslash at the end would escape the closing quote.
if "!workspace:~-1!"=="\" set "workspace=!workspace!\"
if defined open if "!open:~-1!"=="\" set "open=!open!\"
set "options="
if defined open set options="-Drungsmith.open=!open!"
if defined cpu set options=!options! "-Drungsmith.cpu=!cpu!"
set "restart_status=23"
:ide
"!java!" -Xmx1g !options! -jar "!launcher!" -nosplash -data "!workspace!"
if !errorlevel! neq !restart_status! exit /b !errorlevel!
set "options="
goto ide

rem The colons keep Equinox from reading the user's arguments as its own. They are put into the line as it was
rem typed, because cmd would also split an argument such as AIW16=12mA at the equals sign.
:command
set quote="
setlocal EnableDelayedExpansion
set "marked="
set "inside="
set "quoted="
set "escaped="
:next_character
if not defined line goto run_command
set "character=!line:~0,1!"
set "line=!line:~1!"
if not defined quoted if "!character!"==" " (
  set "inside="
  set "escaped="
  goto next_character
)
if not defined inside set "marked=!marked! :"
set "inside=yes"
set "marked=!marked!!character!"
if not defined escaped if "!character!"=="!quote!" (
  if defined quoted (set "quoted=") else (set "quoted=yes")
)
if defined escaped (set "escaped=") else if "!character!"=="\" set "escaped=yes"
goto next_character
:run_command
rem The optimising JIT pays off only where programs scan.
set "jit=-XX:TieredStopAtLevel=1"
for %%w in (run test serve lsp) do if not "!marked: :%%w=!"=="!marked!" set "jit="
"!java!" -XX:+UseSerialGC -Xms48m !jit! -jar "!launcher!" -nosplash -data @none -application org.rungsmith.cli.application !marked!
exit /b !errorlevel!

:no_java
>&2 echo rungsmith: Java is missing. Install Java 17 or later.
goto fail
:not_unpacked
>&2 echo rungsmith: the folder plugins is missing. Unpack the whole archive, then try again.
:fail
rem After a double click, the window would close before the message could be read.
if "%~1"=="" pause
exit /b 1
