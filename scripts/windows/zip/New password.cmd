@echo off
title problembank
"%~dp0program\python.exe" -m problembank desk password %*
if not %errorlevel% == 0 pause
