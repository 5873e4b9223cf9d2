@echo off
rem Starts fshop.jar, which lies beside this script. FSHOP_OPTS adds options for Java, such as -Xmx4g.
setlocal DisableDelayedExpansion
set "JAVA=java"
if not defined JAVA_HOME goto start
set "JAVA=%JAVA_HOME:"=%\bin\java"

:start
rem The output is UTF-8, which a console shows in code page 65001 only. Without nul, chcp would eat standard input.
set "PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "PAGE=%%p"
if defined PAGE chcp 65001 <nul >nul
for /f "usebackq eol=# delims=" %%o in ("%~dp0jvm.options") do if not "%%o"=="" set "%%o"
"%JAVA%" %VECTORS% -version <nul >nul 2>nul
if errorlevel 1 set "VECTORS="

rem Java refuses two collectors, so ours gives way to one in the user's options.
set "OWN="
for %%v in (FSHOP_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v set "OWN=yes"
if not defined OWN goto run
"%JAVA%" %COLLECTOR% %FSHOP_OPTS% -version <nul >nul 2>nul
if errorlevel 1 set "COLLECTOR="
if not defined COLLECTOR set "YOUNG_GENERATION="

:run
"%JAVA%" %VECTORS% %COLLECTOR% %YOUNG_GENERATION% %FSHOP_OPTS% -jar "%~dp0fshop.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% <nul >nul

rem These are cmd's codes for a program and for a folder that it cannot find.
if "%STATUS%"=="9009" goto missing
if "%STATUS%"=="3" goto missing
exit /b %STATUS%

:missing
>&2 echo fshop: Java 17 or newer is needed; install it, or set JAVA_HOME
exit /b 1
