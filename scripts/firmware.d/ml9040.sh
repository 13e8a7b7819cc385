# The flash, RAM and flushes of the ML9040's driver, on 16 x 2.

report_flash ml9040_driver_flash ml9040
report_run ml9040_ ml9040_scenes
