@echo off
rem Builds Facet if its sources are newer than the last build, then runs it. See facet --help.
setlocal
set "ROOT=%~dp0"
set "TARGET=%ROOT%app\target"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

"%JAVA%" -version >nul 2>&1 || (
  echo facet: JDK 17 or newer is missing 1>&2
  exit /b 1
)
if not exist "%TARGET%\built" goto build
if not exist "%TARGET%\facet.jar" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:ROOT; $built = (Get-Item app/target/built).LastWriteTime; $files = @(Get-Item pom.xml, */pom.xml, examples/*.facet) + @(Get-ChildItem -Recurse model/src, shaders/src, render/src, ui-fxml/src, app/src); if ($files | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul && goto run

:build
"%JAVA%" -XshowSettings:properties -version 2>&1 | findstr /c:"os.arch = aarch64" >nul && (
  echo facet: JavaFX has no build for Windows on ARM; set JAVA_HOME to a JDK for x64 1>&2
  exit /b 1
)
where mvn >nul 2>&1 || (
  echo facet: Maven is missing 1>&2
  exit /b 1
)
echo facet: building; the first time also downloads the libraries 1>&2
if not exist "%TARGET%" mkdir "%TARGET%"
echo.>"%TARGET%\building"
call mvn -B -q -f "%ROOT%pom.xml" -pl app -am package <nul 1>&2
if errorlevel 1 (
  echo facet: the build failed 1>&2
  exit /b 1
)
move /y "%TARGET%\building" "%TARGET%\built" >nul

:run
if "%~1"=="package" (
  echo facet: run ./facet package in Git Bash 1>&2
  exit /b 2
)
"%JAVA%" "@%ROOT%scripts\jvm.options" "@%ROOT%scripts\javafx.options" --module-path "%TARGET%\javafx" -cp "%TARGET%\facet.jar;%TARGET%\lib\*" %FACET_JAVA_OPTS% facet.app.Main %*
