# The instructions that drawing a frame takes on the ML9090A-02, and that a whole frame of the car
# stereo's tour takes on each chip.

for way in "" proportional_ rotated_; do
    bound "draw_${way}text" 11800
    bound "draw_${way}foreign_text" 15200
    bound "draw_${way}marquee" 15000
    bound "draw_${way}menu" 17800
    bound "draw_${way}bars" 15000
done
bound draw_pile_of_marks 13100
bound draw_generic_text 25600
bound draw_generic_menu 27300
report_run draw_ drawing

bound draw_menu_percent_of_peer 25
bound draw_mono_percent_of_peer 105
bound draw_u8g2_percent_of_peer 125
report draw_menu_percent_of_peer $((100 * figure_draw_generic_menu / figure_draw_peer_menu))
report draw_mono_percent_of_peer $((100 * figure_draw_generic_mono_text / figure_draw_peer_mono_text))
report draw_u8g2_percent_of_peer $((100 * figure_draw_generic_u8g2_text / figure_draw_peer_u8g2_text))

bound tour_ml9090a_worst_frame 53200
bound tour_ml9477_worst_frame 80000
report_run tour_ tours
