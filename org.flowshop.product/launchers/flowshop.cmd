@echo off
rem Starts the Flowshop IDE: flowshop [FILE]. FSHOP_WORKSPACE names another workspace.
setlocal DisableDelayedExpansion
if not defined FSHOP_WORKSPACE set "FSHOP_WORKSPACE=%USERPROFILE%\flowshop-workspace"
if not "%~1"=="" set "FSHOP_OPEN=%~f1"
set "JAVA=java"
if not defined JAVA_HOME goto start
set "JAVA=%JAVA_HOME:"=%\bin\java"

:start
set "PLUGINS=%~dp0plugins"
pushd "%PLUGINS%"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "LAUNCHER=%PLUGINS%\%%j"
popd
for /f "usebackq eol=# delims=" %%o in ("%~dp0jvm.options") do if not "%%o"=="" set "%%o"
"%JAVA%" %VECTORS% -version <nul >nul 2>nul
if errorlevel 1 set "VECTORS="
rem javaw needs no console.
start "" "%JAVA%w" %VECTORS% %PAUSES% "-Dflowshop.open=%FSHOP_OPEN%" -jar "%LAUNCHER%" -nosplash -data "%FSHOP_WORKSPACE%"
