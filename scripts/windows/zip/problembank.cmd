@echo off
rem The command line, on the same records and problems as the desk.
setlocal
if not defined PROBLEMBANK_HOME set "PROBLEMBANK_HOME=%USERPROFILE%\problembank-data"
if not defined PROBLEMBANK_DB set "PROBLEMBANK_DB=%PROBLEMBANK_HOME%\problembank.db"
if not exist "%PROBLEMBANK_HOME%\problems" mkdir "%PROBLEMBANK_HOME%\problems"
"%~dp0program\python.exe" -m problembank --bank "%PROBLEMBANK_HOME%\problems" %*
exit /b %errorlevel%
