@echo off
rem Starts the command line. In a checkout, it first builds it if the sources have changed.
rem JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal
set "ROOT=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

set "JAR=%ROOT%lib\planetesimal.jar"
if exist "%JAR%" goto run

set "JAR=%ROOT%cli\target\launcher\planetesimal.jar"
if not exist "%JAR%" goto build
pushd "%ROOT%"
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, */pom.xml) + @(Get-ChildItem -Recurse engine/src/main, validation/src/main, cli/src/main); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 } else { exit 0 }" <nul
set "CHANGED=%ERRORLEVEL%"
popd
if "%CHANGED%"=="0" goto run

:build
echo Building the command; this is done again only when its sources change. 1>&2
pushd "%ROOT%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -Dassembly.skipAssembly --projects cli --also-make package <nul 1>&2
set "FAILED=%ERRORLEVEL%"
popd
if not "%FAILED%"=="0" (
  echo Error: The build failed. It needs Maven and a JDK 17 or later. 1>&2
  exit /b 1
)
if not exist "%ROOT%cli\target\launcher" mkdir "%ROOT%cli\target\launcher"
copy /y "%ROOT%cli\target\planetesimal.jar" "%JAR%" >nul || exit /b 1

:run
"%JAVA%" %JAVA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
