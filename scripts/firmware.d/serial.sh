# The flash, RAM and flushes of the four serial chips' drivers. Figures with no prefix are the
# ML9090A-02's.

bound driver_flash 3906
bound driver_ram 420
bound flush_stack 560
bound idle_flush_instructions 640
bound mean_flush_instructions 8800
bound worst_flush_instructions 20000
bound lc75823_driver_flash 2050

for chip in ml9090a ml9092 ml9489 ml9477; do
    prefix=${chip}_
    prefix=${prefix#ml9090a_}
    report_flash "${prefix}driver_flash" "$chip"
    report_run "$prefix" "${chip}_scenes"
done
report_flash lc75823_driver_flash lc75823
report_flash ssd1306_driver_flash ssd1306
