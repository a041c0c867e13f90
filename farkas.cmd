@echo off
rem Runs Farkas from this checkout, and builds it first if the jar is missing or older than its sources.
rem FARKAS_JAVA_OPTS holds options for Java, such as -Xmx8g for more memory.
setlocal
set "FARKAS_ROOT=%~dp0"
set "FARKAS_JAR=%FARKAS_ROOT%cli\target\farkas.jar"
set "FARKAS_JAVA=java"
if defined JAVA_HOME set "FARKAS_JAVA=%JAVA_HOME%\bin\java"

if not exist "%FARKAS_JAR%" goto build
rem Only PowerShell can compare the times of files. Without it, a jar that exists is taken as fresh.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:FARKAS_ROOT; $built = (Get-Item -LiteralPath $env:FARKAS_JAR).LastWriteTime; $files = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 7 }" <nul >nul 2>&1
if not "%ERRORLEVEL%"=="7" goto run

:build
echo Building Farkas ... 1>&2
if exist "%FARKAS_JAR%" del "%FARKAS_JAR%"
pushd "%FARKAS_ROOT%"
call mvn -B -q -Dquick -Dmaven.test.skip=true -pl cli -am package <nul 1>&2
popd
if exist "%FARKAS_JAR%" goto run
echo error: the build failed; it needs a JDK, version 17 or later, and Maven 3.8 or later 1>&2
exit /b 4

:run
rem A solve has one thread, so the serial collector suits it. Java refuses to be given two collectors.
set "FARKAS_COLLECTOR=-XX:+UseSerialGC"
set "FARKAS_GIVEN=given %FARKAS_JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS%"
set "FARKAS_GIVEN=%FARKAS_GIVEN:"=%"
if not "%FARKAS_GIVEN:GC=%"=="%FARKAS_GIVEN%" set "FARKAS_COLLECTOR="
"%FARKAS_JAVA%" %FARKAS_COLLECTOR% %FARKAS_JAVA_OPTS% -jar "%FARKAS_JAR%" %*
exit /b %ERRORLEVEL%
