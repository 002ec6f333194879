@echo off
title problembank
if not exist "%~dp0program\python.exe" goto packed
"%~dp0program\python.exe" -m problembank desk start %*
if not %errorlevel% == 0 pause
exit /b

:packed
chcp 65001 >nul
echo Сначала распакуйте архив: правая кнопка мыши, «Извлечь всё». Затем откройте Start в новой папке.
echo Спершу розпакуйте архів: права кнопка миші, «Видобути все». Потім відкрийте Start у новій папці.
echo Unpack the archive first: right-click it, "Extract All". Then open Start in the new folder.
pause
