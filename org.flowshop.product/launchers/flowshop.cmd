@echo off
rem Starts the Flowshop IDE: flowshop [FILE]. FSHOP_WORKSPACE names another workspace.
setlocal
if not defined FSHOP_WORKSPACE set "FSHOP_WORKSPACE=%USERPROFILE%\flowshop-workspace"
set "JAVA=javaw"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\javaw"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%j"
start "" "%JAVA%" --add-modules jdk.incubator.vector -XX:MaxGCPauseMillis=15 -Dguice_bytecode_gen_option=DISABLED "-Dflowshop.open=%~f1" -jar "%LAUNCHER%" -nosplash -data "%FSHOP_WORKSPACE%"
