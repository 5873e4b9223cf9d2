@echo off
rem Starts fshop.jar, which lies beside this script. FSHOP_OPTS adds options for Java, such as -Xmx4g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --add-modules jdk.incubator.vector -XX:+UseParallelGC %FSHOP_OPTS% -jar "%~dp0fshop.jar" %*
exit /b %ERRORLEVEL%
