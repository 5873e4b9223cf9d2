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
for /f "usebackq eol=# delims=" %%o in ("%~dp0jvm.options") do set "%%o"
"%JAVA%" --list-modules <nul 2>nul | findstr /b jdk.incubator.vector >nul || set "VECTORS="
set | findstr /r /i /c:"^FSHOP_OPTS=.*+Use[a-z0-9]*GC\>" /c:"^[a-z_]*JAVA_[a-z_]*OPTIONS=.*+Use[a-z0-9]*GC\>" >nul && set "COLLECTOR=" && set "YOUNG_GENERATION="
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
