@echo off
rem Starts the Flowshop IDE: flowshop [FILE]. FSHOP_WORKSPACE names another workspace.
setlocal
if not defined FSHOP_WORKSPACE set "FSHOP_WORKSPACE=%USERPROFILE%\flowshop-workspace"
if not "%~1"=="" set "FSHOP_OPEN=%~f1"
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%j"
for /f "usebackq eol=# delims=" %%o in ("%~dp0jvm.options") do set "%%o"
"%JAVA%" --list-modules <nul 2>nul | findstr /b jdk.incubator.vector >nul || set "VECTORS="
start "" "%JAVA%" %VECTORS% %PAUSES% "-Dflowshop.open=%FSHOP_OPEN%" -jar "%LAUNCHER%" -nosplash -data "%FSHOP_WORKSPACE%"
