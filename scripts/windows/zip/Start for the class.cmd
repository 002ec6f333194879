@"%~dp0Start.cmd" --classroom
