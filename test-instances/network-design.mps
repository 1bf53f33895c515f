* Supply 12 of 30 nodes from the first, with a fixed cost for each arc that carries flow.
NAME          network-design
ROWS
 N  cost
 E  n1
 E  n2
 E  n3
 E  n4
 E  n5
 E  n6
 E  n7
 E  n8
 E  n9
 E  n10
 E  n11
 E  n12
 E  n13
 E  n14
 E  n15
 E  n16
 E  n17
 E  n18
 E  n19
 E  n20
 E  n21
 E  n22
 E  n23
 E  n24
 E  n25
 E  n26
 E  n27
 E  n28
 E  n29
 L  a0_2
 L  a0_7
 L  a0_18
 L  a0_19
 L  a0_20
 L  a1_9
 L  a1_10
 L  a1_11
 L  a1_14
 L  a1_15
 L  a2_8
 L  a2_18
 L  a2_19
 L  a2_20
 L  a2_23
 L  a2_28
 L  a3_5
 L  a3_6
 L  a3_9
 L  a3_11
 L  a3_17
 L  a3_22
 L  a3_28
 L  a4_13
 L  a4_20
 L  a4_23
 L  a4_24
 L  a4_26
 L  a5_3
 L  a5_9
 L  a5_11
 L  a5_14
 L  a5_15
 L  a5_17
 L  a5_22
 L  a6_3
 L  a6_9
 L  a6_11
 L  a6_13
 L  a6_24
 L  a7_16
 L  a7_19
 L  a7_20
 L  a7_29
 L  a8_2
 L  a8_18
 L  a8_20
 L  a8_22
 L  a8_23
 L  a8_28
 L  a9_1
 L  a9_3
 L  a9_5
 L  a9_6
 L  a9_10
 L  a9_11
 L  a9_14
 L  a9_15
 L  a9_17
 L  a9_24
 L  a10_1
 L  a10_9
 L  a10_11
 L  a10_14
 L  a10_15
 L  a11_1
 L  a11_3
 L  a11_5
 L  a11_6
 L  a11_9
 L  a11_10
 L  a11_13
 L  a11_15
 L  a11_17
 L  a11_24
 L  a12_16
 L  a12_21
 L  a12_25
 L  a12_26
 L  a12_27
 L  a13_4
 L  a13_6
 L  a13_11
 L  a13_24
 L  a13_26
 L  a14_1
 L  a14_5
 L  a14_9
 L  a14_10
 L  a14_15
 L  a15_1
 L  a15_5
 L  a15_9
 L  a15_10
 L  a15_11
 L  a15_14
 L  a16_7
 L  a16_12
 L  a16_21
 L  a16_25
 L  a16_26
 L  a16_27
 L  a16_29
 L  a17_3
 L  a17_5
 L  a17_9
 L  a17_11
 L  a17_22
 L  a18_2
 L  a18_8
 L  a18_19
 L  a18_20
 L  a18_23
 L  a19_2
 L  a19_7
 L  a19_18
 L  a19_20
 L  a19_23
 L  a19_29
 L  a20_2
 L  a20_4
 L  a20_7
 L  a20_8
 L  a20_18
 L  a20_19
 L  a20_23
 L  a21_12
 L  a21_16
 L  a21_25
 L  a21_26
 L  a21_27
 L  a22_3
 L  a22_5
 L  a22_8
 L  a22_17
 L  a22_28
 L  a23_2
 L  a23_4
 L  a23_8
 L  a23_18
 L  a23_19
 L  a23_20
 L  a23_28
 L  a24_4
 L  a24_6
 L  a24_9
 L  a24_11
 L  a24_13
 L  a25_12
 L  a25_16
 L  a25_21
 L  a25_26
 L  a25_27
 L  a25_29
 L  a26_4
 L  a26_12
 L  a26_13
 L  a26_16
 L  a26_21
 L  a26_25
 L  a26_27
 L  a26_29
 L  a27_12
 L  a27_16
 L  a27_21
 L  a27_25
 L  a27_26
 L  a28_2
 L  a28_3
 L  a28_8
 L  a28_22
 L  a28_23
 L  a29_7
 L  a29_16
 L  a29_19
 L  a29_25
 L  a29_26
COLUMNS
 x0_2 cost 3 a0_2 1
 x0_2 n2 1
 x0_7 cost 3 a0_7 1
 x0_7 n7 1
 x0_18 cost 2 a0_18 1
 x0_18 n18 1
 x0_19 cost 3 a0_19 1
 x0_19 n19 1
 x0_20 cost 3 a0_20 1
 x0_20 n20 1
 x1_9 cost 5 a1_9 1
 x1_9 n9 1 n1 -1
 x1_10 cost 1 a1_10 1
 x1_10 n10 1 n1 -1
 x1_11 cost 5 a1_11 1
 x1_11 n11 1 n1 -1
 x1_14 cost 2 a1_14 1
 x1_14 n14 1 n1 -1
 x1_15 cost 3 a1_15 1
 x1_15 n15 1 n1 -1
 x2_8 cost 3 a2_8 1
 x2_8 n8 1 n2 -1
 x2_18 cost 1 a2_18 1
 x2_18 n18 1 n2 -1
 x2_19 cost 2 a2_19 1
 x2_19 n19 1 n2 -1
 x2_20 cost 1 a2_20 1
 x2_20 n20 1 n2 -1
 x2_23 cost 1 a2_23 1
 x2_23 n23 1 n2 -1
 x2_28 cost 3 a2_28 1
 x2_28 n28 1 n2 -1
 x3_5 cost 2 a3_5 1
 x3_5 n5 1 n3 -1
 x3_6 cost 3 a3_6 1
 x3_6 n6 1 n3 -1
 x3_9 cost 3 a3_9 1
 x3_9 n9 1 n3 -1
 x3_11 cost 3 a3_11 1
 x3_11 n11 1 n3 -1
 x3_17 cost 2 a3_17 1
 x3_17 n17 1 n3 -1
 x3_22 cost 4 a3_22 1
 x3_22 n22 1 n3 -1
 x3_28 cost 3 a3_28 1
 x3_28 n28 1 n3 -1
 x4_13 cost 1 a4_13 1
 x4_13 n13 1 n4 -1
 x4_20 cost 3 a4_20 1
 x4_20 n20 1 n4 -1
 x4_23 cost 2 a4_23 1
 x4_23 n23 1 n4 -1
 x4_24 cost 2 a4_24 1
 x4_24 n24 1 n4 -1
 x4_26 cost 3 a4_26 1
 x4_26 n26 1 n4 -1
 x5_3 cost 2 a5_3 1
 x5_3 n3 1 n5 -1
 x5_9 cost 2 a5_9 1
 x5_9 n9 1 n5 -1
 x5_11 cost 2 a5_11 1
 x5_11 n11 1 n5 -1
 x5_14 cost 4 a5_14 1
 x5_14 n14 1 n5 -1
 x5_15 cost 3 a5_15 1
 x5_15 n15 1 n5 -1
 x5_17 cost 1 a5_17 1
 x5_17 n17 1 n5 -1
 x5_22 cost 4 a5_22 1
 x5_22 n22 1 n5 -1
 x6_3 cost 3 a6_3 1
 x6_3 n3 1 n6 -1
 x6_9 cost 2 a6_9 1
 x6_9 n9 1 n6 -1
 x6_11 cost 1 a6_11 1
 x6_11 n11 1 n6 -1
 x6_13 cost 2 a6_13 1
 x6_13 n13 1 n6 -1
 x6_24 cost 2 a6_24 1
 x6_24 n24 1 n6 -1
 x7_16 cost 3 a7_16 1
 x7_16 n16 1 n7 -1
 x7_19 cost 1 a7_19 1
 x7_19 n19 1 n7 -1
 x7_20 cost 3 a7_20 1
 x7_20 n20 1 n7 -1
 x7_29 cost 2 a7_29 1
 x7_29 n29 1 n7 -1
 x8_2 cost 3 a8_2 1
 x8_2 n2 1 n8 -1
 x8_18 cost 3 a8_18 1
 x8_18 n18 1 n8 -1
 x8_20 cost 4 a8_20 1
 x8_20 n20 1 n8 -1
 x8_22 cost 4 a8_22 1
 x8_22 n22 1 n8 -1
 x8_23 cost 3 a8_23 1
 x8_23 n23 1 n8 -1
 x8_28 cost 1 a8_28 1
 x8_28 n28 1 n8 -1
 x9_1 cost 5 a9_1 1
 x9_1 n1 1 n9 -1
 x9_3 cost 3 a9_3 1
 x9_3 n3 1 n9 -1
 x9_5 cost 2 a9_5 1
 x9_5 n5 1 n9 -1
 x9_6 cost 2 a9_6 1
 x9_6 n6 1 n9 -1
 x9_10 cost 5 a9_10 1
 x9_10 n10 1 n9 -1
 x9_11 cost 1 a9_11 1
 x9_11 n11 1 n9 -1
 x9_14 cost 4 a9_14 1
 x9_14 n14 1 n9 -1
 x9_15 cost 2 a9_15 1
 x9_15 n15 1 n9 -1
 x9_17 cost 3 a9_17 1
 x9_17 n17 1 n9 -1
 x9_24 cost 3 a9_24 1
 x9_24 n24 1 n9 -1
 x10_1 cost 1 a10_1 1
 x10_1 n1 1 n10 -1
 x10_9 cost 5 a10_9 1
 x10_9 n9 1 n10 -1
 x10_11 cost 6 a10_11 1
 x10_11 n11 1 n10 -1
 x10_14 cost 3 a10_14 1
 x10_14 n14 1 n10 -1
 x10_15 cost 4 a10_15 1
 x10_15 n15 1 n10 -1
 x11_1 cost 5 a11_1 1
 x11_1 n1 1 n11 -1
 x11_3 cost 3 a11_3 1
 x11_3 n3 1 n11 -1
 x11_5 cost 2 a11_5 1
 x11_5 n5 1 n11 -1
 x11_6 cost 1 a11_6 1
 x11_6 n6 1 n11 -1
 x11_9 cost 1 a11_9 1
 x11_9 n9 1 n11 -1
 x11_10 cost 6 a11_10 1
 x11_10 n10 1 n11 -1
 x11_13 cost 3 a11_13 1
 x11_13 n13 1 n11 -1
 x11_15 cost 3 a11_15 1
 x11_15 n15 1 n11 -1
 x11_17 cost 3 a11_17 1
 x11_17 n17 1 n11 -1
 x11_24 cost 3 a11_24 1
 x11_24 n24 1 n11 -1
 x12_16 cost 2 a12_16 1
 x12_16 n16 1 n12 -1
 x12_21 cost 1 a12_21 1
 x12_21 n21 1 n12 -1
 x12_25 cost 2 a12_25 1
 x12_25 n25 1 n12 -1
 x12_26 cost 2 a12_26 1
 x12_26 n26 1 n12 -1
 x12_27 cost 1 a12_27 1
 x12_27 n27 1 n12 -1
 x13_4 cost 1 a13_4 1
 x13_4 n4 1 n13 -1
 x13_6 cost 2 a13_6 1
 x13_6 n6 1 n13 -1
 x13_11 cost 3 a13_11 1
 x13_11 n11 1 n13 -1
 x13_24 cost 1 a13_24 1
 x13_24 n24 1 n13 -1
 x13_26 cost 3 a13_26 1
 x13_26 n26 1 n13 -1
 x14_1 cost 2 a14_1 1
 x14_1 n1 1 n14 -1
 x14_5 cost 4 a14_5 1
 x14_5 n5 1 n14 -1
 x14_9 cost 4 a14_9 1
 x14_9 n9 1 n14 -1
 x14_10 cost 3 a14_10 1
 x14_10 n10 1 n14 -1
 x14_15 cost 2 a14_15 1
 x14_15 n15 1 n14 -1
 x15_1 cost 3 a15_1 1
 x15_1 n1 1 n15 -1
 x15_5 cost 3 a15_5 1
 x15_5 n5 1 n15 -1
 x15_9 cost 2 a15_9 1
 x15_9 n9 1 n15 -1
 x15_10 cost 4 a15_10 1
 x15_10 n10 1 n15 -1
 x15_11 cost 3 a15_11 1
 x15_11 n11 1 n15 -1
 x15_14 cost 2 a15_14 1
 x15_14 n14 1 n15 -1
 x16_7 cost 3 a16_7 1
 x16_7 n7 1 n16 -1
 x16_12 cost 2 a16_12 1
 x16_12 n12 1 n16 -1
 x16_21 cost 2 a16_21 1
 x16_21 n21 1 n16 -1
 x16_25 cost 1 a16_25 1
 x16_25 n25 1 n16 -1
 x16_26 cost 2 a16_26 1
 x16_26 n26 1 n16 -1
 x16_27 cost 2 a16_27 1
 x16_27 n27 1 n16 -1
 x16_29 cost 1 a16_29 1
 x16_29 n29 1 n16 -1
 x17_3 cost 2 a17_3 1
 x17_3 n3 1 n17 -1
 x17_5 cost 1 a17_5 1
 x17_5 n5 1 n17 -1
 x17_9 cost 3 a17_9 1
 x17_9 n9 1 n17 -1
 x17_11 cost 3 a17_11 1
 x17_11 n11 1 n17 -1
 x17_22 cost 3 a17_22 1
 x17_22 n22 1 n17 -1
 x18_2 cost 1 a18_2 1
 x18_2 n2 1 n18 -1
 x18_8 cost 3 a18_8 1
 x18_8 n8 1 n18 -1
 x18_19 cost 2 a18_19 1
 x18_19 n19 1 n18 -1
 x18_20 cost 2 a18_20 1
 x18_20 n20 1 n18 -1
 x18_23 cost 2 a18_23 1
 x18_23 n23 1 n18 -1
 x19_2 cost 2 a19_2 1
 x19_2 n2 1 n19 -1
 x19_7 cost 1 a19_7 1
 x19_7 n7 1 n19 -1
 x19_18 cost 2 a19_18 1
 x19_18 n18 1 n19 -1
 x19_20 cost 2 a19_20 1
 x19_20 n20 1 n19 -1
 x19_23 cost 2 a19_23 1
 x19_23 n23 1 n19 -1
 x19_29 cost 2 a19_29 1
 x19_29 n29 1 n19 -1
 x20_2 cost 1 a20_2 1
 x20_2 n2 1 n20 -1
 x20_4 cost 3 a20_4 1
 x20_4 n4 1 n20 -1
 x20_7 cost 3 a20_7 1
 x20_7 n7 1 n20 -1
 x20_8 cost 4 a20_8 1
 x20_8 n8 1 n20 -1
 x20_18 cost 2 a20_18 1
 x20_18 n18 1 n20 -1
 x20_19 cost 2 a20_19 1
 x20_19 n19 1 n20 -1
 x20_23 cost 1 a20_23 1
 x20_23 n23 1 n20 -1
 x21_12 cost 1 a21_12 1
 x21_12 n12 1 n21 -1
 x21_16 cost 2 a21_16 1
 x21_16 n16 1 n21 -1
 x21_25 cost 2 a21_25 1
 x21_25 n25 1 n21 -1
 x21_26 cost 3 a21_26 1
 x21_26 n26 1 n21 -1
 x21_27 cost 1 a21_27 1
 x21_27 n27 1 n21 -1
 x22_3 cost 4 a22_3 1
 x22_3 n3 1 n22 -1
 x22_5 cost 4 a22_5 1
 x22_5 n5 1 n22 -1
 x22_8 cost 4 a22_8 1
 x22_8 n8 1 n22 -1
 x22_17 cost 3 a22_17 1
 x22_17 n17 1 n22 -1
 x22_28 cost 4 a22_28 1
 x22_28 n28 1 n22 -1
 x23_2 cost 1 a23_2 1
 x23_2 n2 1 n23 -1
 x23_4 cost 2 a23_4 1
 x23_4 n4 1 n23 -1
 x23_8 cost 3 a23_8 1
 x23_8 n8 1 n23 -1
 x23_18 cost 2 a23_18 1
 x23_18 n18 1 n23 -1
 x23_19 cost 2 a23_19 1
 x23_19 n19 1 n23 -1
 x23_20 cost 1 a23_20 1
 x23_20 n20 1 n23 -1
 x23_28 cost 3 a23_28 1
 x23_28 n28 1 n23 -1
 x24_4 cost 2 a24_4 1
 x24_4 n4 1 n24 -1
 x24_6 cost 2 a24_6 1
 x24_6 n6 1 n24 -1
 x24_9 cost 3 a24_9 1
 x24_9 n9 1 n24 -1
 x24_11 cost 3 a24_11 1
 x24_11 n11 1 n24 -1
 x24_13 cost 1 a24_13 1
 x24_13 n13 1 n24 -1
 x25_12 cost 2 a25_12 1
 x25_12 n12 1 n25 -1
 x25_16 cost 1 a25_16 1
 x25_16 n16 1 n25 -1
 x25_21 cost 2 a25_21 1
 x25_21 n21 1 n25 -1
 x25_26 cost 1 a25_26 1
 x25_26 n26 1 n25 -1
 x25_27 cost 2 a25_27 1
 x25_27 n27 1 n25 -1
 x25_29 cost 1 a25_29 1
 x25_29 n29 1 n25 -1
 x26_4 cost 3 a26_4 1
 x26_4 n4 1 n26 -1
 x26_12 cost 2 a26_12 1
 x26_12 n12 1 n26 -1
 x26_13 cost 3 a26_13 1
 x26_13 n13 1 n26 -1
 x26_16 cost 2 a26_16 1
 x26_16 n16 1 n26 -1
 x26_21 cost 3 a26_21 1
 x26_21 n21 1 n26 -1
 x26_25 cost 1 a26_25 1
 x26_25 n25 1 n26 -1
 x26_27 cost 2 a26_27 1
 x26_27 n27 1 n26 -1
 x26_29 cost 2 a26_29 1
 x26_29 n29 1 n26 -1
 x27_12 cost 1 a27_12 1
 x27_12 n12 1 n27 -1
 x27_16 cost 2 a27_16 1
 x27_16 n16 1 n27 -1
 x27_21 cost 1 a27_21 1
 x27_21 n21 1 n27 -1
 x27_25 cost 2 a27_25 1
 x27_25 n25 1 n27 -1
 x27_26 cost 2 a27_26 1
 x27_26 n26 1 n27 -1
 x28_2 cost 3 a28_2 1
 x28_2 n2 1 n28 -1
 x28_3 cost 3 a28_3 1
 x28_3 n3 1 n28 -1
 x28_8 cost 1 a28_8 1
 x28_8 n8 1 n28 -1
 x28_22 cost 4 a28_22 1
 x28_22 n22 1 n28 -1
 x28_23 cost 3 a28_23 1
 x28_23 n23 1 n28 -1
 x29_7 cost 2 a29_7 1
 x29_7 n7 1 n29 -1
 x29_16 cost 1 a29_16 1
 x29_16 n16 1 n29 -1
 x29_19 cost 2 a29_19 1
 x29_19 n19 1 n29 -1
 x29_25 cost 1 a29_25 1
 x29_25 n25 1 n29 -1
 x29_26 cost 2 a29_26 1
 x29_26 n26 1 n29 -1
 y0_2 cost 392 a0_2 -118
 y0_7 cost 430 a0_7 -118
 y0_18 cost 356 a0_18 -118
 y0_19 cost 455 a0_19 -118
 y0_20 cost 398 a0_20 -118
 y1_9 cost 671 a1_9 -118
 y1_10 cost 157 a1_10 -118
 y1_11 cost 771 a1_11 -118
 y1_14 cost 326 a1_14 -118
 y1_15 cost 461 a1_15 -118
 y2_8 cost 440 a2_8 -118
 y2_18 cost 149 a2_18 -118
 y2_19 cost 327 a2_19 -118
 y2_20 cost 169 a2_20 -118
 y2_23 cost 154 a2_23 -118
 y2_28 cost 446 a2_28 -118
 y3_5 cost 285 a3_5 -118
 y3_6 cost 493 a3_6 -118
 y3_9 cost 364 a3_9 -118
 y3_11 cost 374 a3_11 -118
 y3_17 cost 241 a3_17 -118
 y3_22 cost 526 a3_22 -118
 y3_28 cost 454 a3_28 -118
 y4_13 cost 252 a4_13 -118
 y4_20 cost 404 a4_20 -118
 y4_23 cost 361 a4_23 -118
 y4_24 cost 353 a4_24 -118
 y4_26 cost 392 a4_26 -118
 y5_3 cost 329 a5_3 -118
 y5_9 cost 357 a5_9 -118
 y5_11 cost 321 a5_11 -118
 y5_14 cost 606 a5_14 -118
 y5_15 cost 424 a5_15 -118
 y5_17 cost 168 a5_17 -118
 y5_22 cost 591 a5_22 -118
 y6_3 cost 444 a6_3 -118
 y6_9 cost 287 a6_9 -118
 y6_11 cost 223 a6_11 -118
 y6_13 cost 403 a6_13 -118
 y6_24 cost 325 a6_24 -118
 y7_16 cost 353 a7_16 -118
 y7_19 cost 189 a7_19 -118
 y7_20 cost 376 a7_20 -118
 y7_29 cost 340 a7_29 -118
 y8_2 cost 357 a8_2 -118
 y8_18 cost 447 a8_18 -118
 y8_20 cost 539 a8_20 -118
 y8_22 cost 664 a8_22 -118
 y8_23 cost 507 a8_23 -118
 y8_28 cost 242 a8_28 -118
 y9_1 cost 758 a9_1 -118
 y9_3 cost 367 a9_3 -118
 y9_5 cost 315 a9_5 -118
 y9_6 cost 305 a9_6 -118
 y9_10 cost 782 a9_10 -118
 y9_11 cost 180 a9_11 -118
 y9_14 cost 592 a9_14 -118
 y9_15 cost 305 a9_15 -118
 y9_17 cost 448 a9_17 -118
 y9_24 cost 441 a9_24 -118
 y10_1 cost 122 a10_1 -118
 y10_9 cost 815 a10_9 -118
 y10_11 cost 884 a10_11 -118
 y10_14 cost 360 a10_14 -118
 y10_15 cost 496 a10_15 -118
 y11_1 cost 728 a11_1 -118
 y11_3 cost 384 a11_3 -118
 y11_5 cost 416 a11_5 -118
 y11_6 cost 159 a11_6 -118
 y11_9 cost 167 a11_9 -118
 y11_10 cost 871 a11_10 -118
 y11_13 cost 493 a11_13 -118
 y11_15 cost 413 a11_15 -118
 y11_17 cost 457 a11_17 -118
 y11_24 cost 402 a11_24 -118
 y12_16 cost 313 a12_16 -118
 y12_21 cost 177 a12_21 -118
 y12_25 cost 235 a12_25 -118
 y12_26 cost 255 a12_26 -118
 y12_27 cost 94 a12_27 -118
 y13_4 cost 235 a13_4 -118
 y13_6 cost 361 a13_6 -118
 y13_11 cost 477 a13_11 -118
 y13_24 cost 128 a13_24 -118
 y13_26 cost 517 a13_26 -118
 y14_1 cost 375 a14_1 -118
 y14_5 cost 592 a14_5 -118
 y14_9 cost 587 a14_9 -118
 y14_10 cost 327 a14_10 -118
 y14_15 cost 267 a14_15 -118
 y15_1 cost 434 a15_1 -118
 y15_5 cost 421 a15_5 -118
 y15_9 cost 306 a15_9 -118
 y15_10 cost 504 a15_10 -118
 y15_11 cost 375 a15_11 -118
 y15_14 cost 293 a15_14 -118
 y16_7 cost 420 a16_7 -118
 y16_12 cost 301 a16_12 -118
 y16_21 cost 321 a16_21 -118
 y16_25 cost 224 a16_25 -118
 y16_26 cost 275 a16_26 -118
 y16_27 cost 342 a16_27 -118
 y16_29 cost 194 a16_29 -118
 y17_3 cost 300 a17_3 -118
 y17_5 cost 220 a17_5 -118
 y17_9 cost 397 a17_9 -118
 y17_11 cost 427 a17_11 -118
 y17_22 cost 462 a17_22 -118
 y18_2 cost 221 a18_2 -118
 y18_8 cost 437 a18_8 -118
 y18_19 cost 389 a18_19 -118
 y18_20 cost 295 a18_20 -118
 y18_23 cost 352 a18_23 -118
 y19_2 cost 363 a19_2 -118
 y19_7 cost 185 a19_7 -118
 y19_18 cost 397 a19_18 -118
 y19_20 cost 254 a19_20 -118
 y19_23 cost 343 a19_23 -118
 y19_29 cost 337 a19_29 -118
 y20_2 cost 251 a20_2 -118
 y20_4 cost 381 a20_4 -118
 y20_7 cost 352 a20_7 -118
 y20_8 cost 486 a20_8 -118
 y20_18 cost 265 a20_18 -118
 y20_19 cost 252 a20_19 -118
 y20_23 cost 152 a20_23 -118
 y21_12 cost 173 a21_12 -118
 y21_16 cost 321 a21_16 -118
 y21_25 cost 333 a21_25 -118
 y21_26 cost 345 a21_26 -118
 y21_27 cost 197 a21_27 -118
 y22_3 cost 523 a22_3 -118
 y22_5 cost 603 a22_5 -118
 y22_8 cost 596 a22_8 -118
 y22_17 cost 475 a22_17 -118
 y22_28 cost 575 a22_28 -118
 y23_2 cost 175 a23_2 -118
 y23_4 cost 308 a23_4 -118
 y23_8 cost 436 a23_8 -118
 y23_18 cost 265 a23_18 -118
 y23_19 cost 374 a23_19 -118
 y23_20 cost 217 a23_20 -118
 y23_28 cost 518 a23_28 -118
 y24_4 cost 323 a24_4 -118
 y24_6 cost 269 a24_6 -118
 y24_9 cost 481 a24_9 -118
 y24_11 cost 419 a24_11 -118
 y24_13 cost 174 a24_13 -118
 y25_12 cost 219 a25_12 -118
 y25_16 cost 221 a25_16 -118
 y25_21 cost 338 a25_21 -118
 y25_26 cost 186 a25_26 -118
 y25_27 cost 326 a25_27 -118
 y25_29 cost 191 a25_29 -118
 y26_4 cost 446 a26_4 -118
 y26_12 cost 287 a26_12 -118
 y26_13 cost 430 a26_13 -118
 y26_16 cost 345 a26_16 -118
 y26_21 cost 409 a26_21 -118
 y26_25 cost 166 a26_25 -118
 y26_27 cost 306 a26_27 -118
 y26_29 cost 253 a26_29 -118
 y27_12 cost 135 a27_12 -118
 y27_16 cost 334 a27_16 -118
 y27_21 cost 179 a27_21 -118
 y27_25 cost 317 a27_25 -118
 y27_26 cost 314 a27_26 -118
 y28_2 cost 489 a28_2 -118
 y28_3 cost 436 a28_3 -118
 y28_8 cost 231 a28_8 -118
 y28_22 cost 494 a28_22 -118
 y28_23 cost 537 a28_23 -118
 y29_7 cost 324 a29_7 -118
 y29_16 cost 202 a29_16 -118
 y29_19 cost 358 a29_19 -118
 y29_25 cost 183 a29_25 -118
 y29_26 cost 225 a29_26 -118
RHS
 rhs n2 8
 rhs n9 10
 rhs n12 17
 rhs n13 20
 rhs n14 10
 rhs n16 12
 rhs n19 11
 rhs n22 4
 rhs n23 2
 rhs n24 8
 rhs n28 9
 rhs n29 7
BOUNDS
 BV bnd y0_2
 BV bnd y0_7
 BV bnd y0_18
 BV bnd y0_19
 BV bnd y0_20
 BV bnd y1_9
 BV bnd y1_10
 BV bnd y1_11
 BV bnd y1_14
 BV bnd y1_15
 BV bnd y2_8
 BV bnd y2_18
 BV bnd y2_19
 BV bnd y2_20
 BV bnd y2_23
 BV bnd y2_28
 BV bnd y3_5
 BV bnd y3_6
 BV bnd y3_9
 BV bnd y3_11
 BV bnd y3_17
 BV bnd y3_22
 BV bnd y3_28
 BV bnd y4_13
 BV bnd y4_20
 BV bnd y4_23
 BV bnd y4_24
 BV bnd y4_26
 BV bnd y5_3
 BV bnd y5_9
 BV bnd y5_11
 BV bnd y5_14
 BV bnd y5_15
 BV bnd y5_17
 BV bnd y5_22
 BV bnd y6_3
 BV bnd y6_9
 BV bnd y6_11
 BV bnd y6_13
 BV bnd y6_24
 BV bnd y7_16
 BV bnd y7_19
 BV bnd y7_20
 BV bnd y7_29
 BV bnd y8_2
 BV bnd y8_18
 BV bnd y8_20
 BV bnd y8_22
 BV bnd y8_23
 BV bnd y8_28
 BV bnd y9_1
 BV bnd y9_3
 BV bnd y9_5
 BV bnd y9_6
 BV bnd y9_10
 BV bnd y9_11
 BV bnd y9_14
 BV bnd y9_15
 BV bnd y9_17
 BV bnd y9_24
 BV bnd y10_1
 BV bnd y10_9
 BV bnd y10_11
 BV bnd y10_14
 BV bnd y10_15
 BV bnd y11_1
 BV bnd y11_3
 BV bnd y11_5
 BV bnd y11_6
 BV bnd y11_9
 BV bnd y11_10
 BV bnd y11_13
 BV bnd y11_15
 BV bnd y11_17
 BV bnd y11_24
 BV bnd y12_16
 BV bnd y12_21
 BV bnd y12_25
 BV bnd y12_26
 BV bnd y12_27
 BV bnd y13_4
 BV bnd y13_6
 BV bnd y13_11
 BV bnd y13_24
 BV bnd y13_26
 BV bnd y14_1
 BV bnd y14_5
 BV bnd y14_9
 BV bnd y14_10
 BV bnd y14_15
 BV bnd y15_1
 BV bnd y15_5
 BV bnd y15_9
 BV bnd y15_10
 BV bnd y15_11
 BV bnd y15_14
 BV bnd y16_7
 BV bnd y16_12
 BV bnd y16_21
 BV bnd y16_25
 BV bnd y16_26
 BV bnd y16_27
 BV bnd y16_29
 BV bnd y17_3
 BV bnd y17_5
 BV bnd y17_9
 BV bnd y17_11
 BV bnd y17_22
 BV bnd y18_2
 BV bnd y18_8
 BV bnd y18_19
 BV bnd y18_20
 BV bnd y18_23
 BV bnd y19_2
 BV bnd y19_7
 BV bnd y19_18
 BV bnd y19_20
 BV bnd y19_23
 BV bnd y19_29
 BV bnd y20_2
 BV bnd y20_4
 BV bnd y20_7
 BV bnd y20_8
 BV bnd y20_18
 BV bnd y20_19
 BV bnd y20_23
 BV bnd y21_12
 BV bnd y21_16
 BV bnd y21_25
 BV bnd y21_26
 BV bnd y21_27
 BV bnd y22_3
 BV bnd y22_5
 BV bnd y22_8
 BV bnd y22_17
 BV bnd y22_28
 BV bnd y23_2
 BV bnd y23_4
 BV bnd y23_8
 BV bnd y23_18
 BV bnd y23_19
 BV bnd y23_20
 BV bnd y23_28
 BV bnd y24_4
 BV bnd y24_6
 BV bnd y24_9
 BV bnd y24_11
 BV bnd y24_13
 BV bnd y25_12
 BV bnd y25_16
 BV bnd y25_21
 BV bnd y25_26
 BV bnd y25_27
 BV bnd y25_29
 BV bnd y26_4
 BV bnd y26_12
 BV bnd y26_13
 BV bnd y26_16
 BV bnd y26_21
 BV bnd y26_25
 BV bnd y26_27
 BV bnd y26_29
 BV bnd y27_12
 BV bnd y27_16
 BV bnd y27_21
 BV bnd y27_25
 BV bnd y27_26
 BV bnd y28_2
 BV bnd y28_3
 BV bnd y28_8
 BV bnd y28_22
 BV bnd y28_23
 BV bnd y29_7
 BV bnd y29_16
 BV bnd y29_19
 BV bnd y29_25
 BV bnd y29_26
ENDATA
