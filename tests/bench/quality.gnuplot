set terminal svg size 720,360 font "sans-serif,13" background "white"
set output ARG2
set xlabel "Seconds"
set ylabel "Mean distance from the optimum"
set logscale y
set ytics (0.1, 0.3, 1, 3, 10, 30, 100) format "%g%%"
set xrange [0:60]
set yrange [0.05:100]
set grid
plot ARG1 using 1:3 with lines linewidth 2 dashtype 2 linecolor "#d55e00" title "CP-SAT", \
     ARG1 using 1:2 with lines linewidth 2 linecolor "#0072b2" title "Rosterfront"
