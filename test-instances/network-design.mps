* Supply 17 of 30 nodes from the first, with a fixed cost for each arc that carries flow.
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
 L  a0_7
 L  a0_8
 L  a0_10
 L  a0_16
 L  a0_25
 L  a1_5
 L  a1_6
 L  a1_9
 L  a1_11
 L  a1_19
 L  a1_23
 L  a1_29
 L  a2_7
 L  a2_14
 L  a2_16
 L  a2_19
 L  a2_25
 L  a2_27
 L  a3_7
 L  a3_8
 L  a3_20
 L  a3_22
 L  a3_24
 L  a3_26
 L  a3_27
 L  a4_13
 L  a4_15
 L  a4_17
 L  a4_21
 L  a4_28
 L  a5_1
 L  a5_11
 L  a5_18
 L  a5_23
 L  a5_24
 L  a5_29
 L  a6_1
 L  a6_9
 L  a6_11
 L  a6_19
 L  a6_29
 L  a7_2
 L  a7_3
 L  a7_8
 L  a7_14
 L  a7_22
 L  a7_25
 L  a7_27
 L  a8_3
 L  a8_7
 L  a8_25
 L  a8_27
 L  a9_1
 L  a9_6
 L  a9_11
 L  a9_19
 L  a9_23
 L  a10_12
 L  a10_16
 L  a10_21
 L  a10_25
 L  a10_28
 L  a11_1
 L  a11_5
 L  a11_6
 L  a11_9
 L  a11_18
 L  a11_23
 L  a11_29
 L  a12_10
 L  a12_13
 L  a12_15
 L  a12_16
 L  a12_21
 L  a12_25
 L  a12_28
 L  a13_4
 L  a13_12
 L  a13_15
 L  a13_17
 L  a13_21
 L  a13_28
 L  a14_2
 L  a14_7
 L  a14_16
 L  a14_25
 L  a14_27
 L  a15_4
 L  a15_12
 L  a15_13
 L  a15_17
 L  a15_21
 L  a15_28
 L  a16_2
 L  a16_10
 L  a16_12
 L  a16_14
 L  a16_21
 L  a16_25
 L  a17_4
 L  a17_13
 L  a17_15
 L  a17_21
 L  a17_28
 L  a18_5
 L  a18_11
 L  a18_20
 L  a18_22
 L  a18_23
 L  a18_24
 L  a18_26
 L  a18_29
 L  a19_1
 L  a19_2
 L  a19_6
 L  a19_9
 L  a19_29
 L  a20_3
 L  a20_18
 L  a20_22
 L  a20_24
 L  a20_26
 L  a21_4
 L  a21_10
 L  a21_12
 L  a21_13
 L  a21_15
 L  a21_16
 L  a21_17
 L  a21_28
 L  a22_3
 L  a22_7
 L  a22_18
 L  a22_20
 L  a22_24
 L  a22_26
 L  a22_27
 L  a23_1
 L  a23_5
 L  a23_9
 L  a23_11
 L  a23_18
 L  a23_29
 L  a24_3
 L  a24_5
 L  a24_18
 L  a24_20
 L  a24_22
 L  a24_26
 L  a25_2
 L  a25_7
 L  a25_8
 L  a25_10
 L  a25_12
 L  a25_14
 L  a25_16
 L  a25_27
 L  a26_3
 L  a26_18
 L  a26_20
 L  a26_22
 L  a26_24
 L  a27_2
 L  a27_3
 L  a27_7
 L  a27_8
 L  a27_14
 L  a27_22
 L  a27_25
 L  a28_4
 L  a28_10
 L  a28_12
 L  a28_13
 L  a28_15
 L  a28_17
 L  a28_21
 L  a29_1
 L  a29_5
 L  a29_6
 L  a29_11
 L  a29_18
 L  a29_19
 L  a29_23
COLUMNS
 x0_7 cost 4 a0_7 1
 x0_7 n7 1
 x0_8 cost 2 a0_8 1
 x0_8 n8 1
 x0_10 cost 4 a0_10 1
 x0_10 n10 1
 x0_16 cost 4 a0_16 1
 x0_16 n16 1
 x0_25 cost 4 a0_25 1
 x0_25 n25 1
 x1_5 cost 2 a1_5 1
 x1_5 n5 1 n1 -1
 x1_6 cost 3 a1_6 1
 x1_6 n6 1 n1 -1
 x1_9 cost 3 a1_9 1
 x1_9 n9 1 n1 -1
 x1_11 cost 3 a1_11 1
 x1_11 n11 1 n1 -1
 x1_19 cost 2 a1_19 1
 x1_19 n19 1 n1 -1
 x1_23 cost 3 a1_23 1
 x1_23 n23 1 n1 -1
 x1_29 cost 2 a1_29 1
 x1_29 n29 1 n1 -1
 x2_7 cost 3 a2_7 1
 x2_7 n7 1 n2 -1
 x2_14 cost 1 a2_14 1
 x2_14 n14 1 n2 -1
 x2_16 cost 3 a2_16 1
 x2_16 n16 1 n2 -1
 x2_19 cost 4 a2_19 1
 x2_19 n19 1 n2 -1
 x2_25 cost 3 a2_25 1
 x2_25 n25 1 n2 -1
 x2_27 cost 2 a2_27 1
 x2_27 n27 1 n2 -1
 x3_7 cost 3 a3_7 1
 x3_7 n7 1 n3 -1
 x3_8 cost 5 a3_8 1
 x3_8 n8 1 n3 -1
 x3_20 cost 4 a3_20 1
 x3_20 n20 1 n3 -1
 x3_22 cost 2 a3_22 1
 x3_22 n22 1 n3 -1
 x3_24 cost 3 a3_24 1
 x3_24 n24 1 n3 -1
 x3_26 cost 3 a3_26 1
 x3_26 n26 1 n3 -1
 x3_27 cost 3 a3_27 1
 x3_27 n27 1 n3 -1
 x4_13 cost 3 a4_13 1
 x4_13 n13 1 n4 -1
 x4_15 cost 3 a4_15 1
 x4_15 n15 1 n4 -1
 x4_17 cost 2 a4_17 1
 x4_17 n17 1 n4 -1
 x4_21 cost 4 a4_21 1
 x4_21 n21 1 n4 -1
 x4_28 cost 3 a4_28 1
 x4_28 n28 1 n4 -1
 x5_1 cost 2 a5_1 1
 x5_1 n1 1 n5 -1
 x5_11 cost 2 a5_11 1
 x5_11 n11 1 n5 -1
 x5_18 cost 2 a5_18 1
 x5_18 n18 1 n5 -1
 x5_23 cost 2 a5_23 1
 x5_23 n23 1 n5 -1
 x5_24 cost 3 a5_24 1
 x5_24 n24 1 n5 -1
 x5_29 cost 1 a5_29 1
 x5_29 n29 1 n5 -1
 x6_1 cost 3 a6_1 1
 x6_1 n1 1 n6 -1
 x6_9 cost 2 a6_9 1
 x6_9 n9 1 n6 -1
 x6_11 cost 5 a6_11 1
 x6_11 n11 1 n6 -1
 x6_19 cost 3 a6_19 1
 x6_19 n19 1 n6 -1
 x6_29 cost 5 a6_29 1
 x6_29 n29 1 n6 -1
 x7_2 cost 3 a7_2 1
 x7_2 n2 1 n7 -1
 x7_3 cost 3 a7_3 1
 x7_3 n3 1 n7 -1
 x7_8 cost 4 a7_8 1
 x7_8 n8 1 n7 -1
 x7_14 cost 3 a7_14 1
 x7_14 n14 1 n7 -1
 x7_22 cost 3 a7_22 1
 x7_22 n22 1 n7 -1
 x7_25 cost 2 a7_25 1
 x7_25 n25 1 n7 -1
 x7_27 cost 2 a7_27 1
 x7_27 n27 1 n7 -1
 x8_3 cost 5 a8_3 1
 x8_3 n3 1 n8 -1
 x8_7 cost 4 a8_7 1
 x8_7 n7 1 n8 -1
 x8_25 cost 4 a8_25 1
 x8_25 n25 1 n8 -1
 x8_27 cost 5 a8_27 1
 x8_27 n27 1 n8 -1
 x9_1 cost 3 a9_1 1
 x9_1 n1 1 n9 -1
 x9_6 cost 2 a9_6 1
 x9_6 n6 1 n9 -1
 x9_11 cost 4 a9_11 1
 x9_11 n11 1 n9 -1
 x9_19 cost 4 a9_19 1
 x9_19 n19 1 n9 -1
 x9_23 cost 4 a9_23 1
 x9_23 n23 1 n9 -1
 x10_12 cost 3 a10_12 1
 x10_12 n12 1 n10 -1
 x10_16 cost 3 a10_16 1
 x10_16 n16 1 n10 -1
 x10_21 cost 3 a10_21 1
 x10_21 n21 1 n10 -1
 x10_25 cost 3 a10_25 1
 x10_25 n25 1 n10 -1
 x10_28 cost 3 a10_28 1
 x10_28 n28 1 n10 -1
 x11_1 cost 3 a11_1 1
 x11_1 n1 1 n11 -1
 x11_5 cost 2 a11_5 1
 x11_5 n5 1 n11 -1
 x11_6 cost 5 a11_6 1
 x11_6 n6 1 n11 -1
 x11_9 cost 4 a11_9 1
 x11_9 n9 1 n11 -1
 x11_18 cost 3 a11_18 1
 x11_18 n18 1 n11 -1
 x11_23 cost 1 a11_23 1
 x11_23 n23 1 n11 -1
 x11_29 cost 2 a11_29 1
 x11_29 n29 1 n11 -1
 x12_10 cost 3 a12_10 1
 x12_10 n10 1 n12 -1
 x12_13 cost 3 a12_13 1
 x12_13 n13 1 n12 -1
 x12_15 cost 2 a12_15 1
 x12_15 n15 1 n12 -1
 x12_16 cost 1 a12_16 1
 x12_16 n16 1 n12 -1
 x12_21 cost 2 a12_21 1
 x12_21 n21 1 n12 -1
 x12_25 cost 2 a12_25 1
 x12_25 n25 1 n12 -1
 x12_28 cost 3 a12_28 1
 x12_28 n28 1 n12 -1
 x13_4 cost 3 a13_4 1
 x13_4 n4 1 n13 -1
 x13_12 cost 3 a13_12 1
 x13_12 n12 1 n13 -1
 x13_15 cost 3 a13_15 1
 x13_15 n15 1 n13 -1
 x13_17 cost 4 a13_17 1
 x13_17 n17 1 n13 -1
 x13_21 cost 2 a13_21 1
 x13_21 n21 1 n13 -1
 x13_28 cost 1 a13_28 1
 x13_28 n28 1 n13 -1
 x14_2 cost 1 a14_2 1
 x14_2 n2 1 n14 -1
 x14_7 cost 3 a14_7 1
 x14_7 n7 1 n14 -1
 x14_16 cost 3 a14_16 1
 x14_16 n16 1 n14 -1
 x14_25 cost 2 a14_25 1
 x14_25 n25 1 n14 -1
 x14_27 cost 2 a14_27 1
 x14_27 n27 1 n14 -1
 x15_4 cost 3 a15_4 1
 x15_4 n4 1 n15 -1
 x15_12 cost 2 a15_12 1
 x15_12 n12 1 n15 -1
 x15_13 cost 3 a15_13 1
 x15_13 n13 1 n15 -1
 x15_17 cost 3 a15_17 1
 x15_17 n17 1 n15 -1
 x15_21 cost 2 a15_21 1
 x15_21 n21 1 n15 -1
 x15_28 cost 2 a15_28 1
 x15_28 n28 1 n15 -1
 x16_2 cost 3 a16_2 1
 x16_2 n2 1 n16 -1
 x16_10 cost 3 a16_10 1
 x16_10 n10 1 n16 -1
 x16_12 cost 1 a16_12 1
 x16_12 n12 1 n16 -1
 x16_14 cost 3 a16_14 1
 x16_14 n14 1 n16 -1
 x16_21 cost 2 a16_21 1
 x16_21 n21 1 n16 -1
 x16_25 cost 2 a16_25 1
 x16_25 n25 1 n16 -1
 x17_4 cost 2 a17_4 1
 x17_4 n4 1 n17 -1
 x17_13 cost 4 a17_13 1
 x17_13 n13 1 n17 -1
 x17_15 cost 3 a17_15 1
 x17_15 n15 1 n17 -1
 x17_21 cost 4 a17_21 1
 x17_21 n21 1 n17 -1
 x17_28 cost 4 a17_28 1
 x17_28 n28 1 n17 -1
 x18_5 cost 2 a18_5 1
 x18_5 n5 1 n18 -1
 x18_11 cost 3 a18_11 1
 x18_11 n11 1 n18 -1
 x18_20 cost 4 a18_20 1
 x18_20 n20 1 n18 -1
 x18_22 cost 2 a18_22 1
 x18_22 n22 1 n18 -1
 x18_23 cost 2 a18_23 1
 x18_23 n23 1 n18 -1
 x18_24 cost 2 a18_24 1
 x18_24 n24 1 n18 -1
 x18_26 cost 3 a18_26 1
 x18_26 n26 1 n18 -1
 x18_29 cost 2 a18_29 1
 x18_29 n29 1 n18 -1
 x19_1 cost 2 a19_1 1
 x19_1 n1 1 n19 -1
 x19_2 cost 4 a19_2 1
 x19_2 n2 1 n19 -1
 x19_6 cost 3 a19_6 1
 x19_6 n6 1 n19 -1
 x19_9 cost 4 a19_9 1
 x19_9 n9 1 n19 -1
 x19_29 cost 3 a19_29 1
 x19_29 n29 1 n19 -1
 x20_3 cost 4 a20_3 1
 x20_3 n3 1 n20 -1
 x20_18 cost 4 a20_18 1
 x20_18 n18 1 n20 -1
 x20_22 cost 4 a20_22 1
 x20_22 n22 1 n20 -1
 x20_24 cost 3 a20_24 1
 x20_24 n24 1 n20 -1
 x20_26 cost 2 a20_26 1
 x20_26 n26 1 n20 -1
 x21_4 cost 4 a21_4 1
 x21_4 n4 1 n21 -1
 x21_10 cost 3 a21_10 1
 x21_10 n10 1 n21 -1
 x21_12 cost 2 a21_12 1
 x21_12 n12 1 n21 -1
 x21_13 cost 2 a21_13 1
 x21_13 n13 1 n21 -1
 x21_15 cost 2 a21_15 1
 x21_15 n15 1 n21 -1
 x21_16 cost 2 a21_16 1
 x21_16 n16 1 n21 -1
 x21_17 cost 4 a21_17 1
 x21_17 n17 1 n21 -1
 x21_28 cost 2 a21_28 1
 x21_28 n28 1 n21 -1
 x22_3 cost 2 a22_3 1
 x22_3 n3 1 n22 -1
 x22_7 cost 3 a22_7 1
 x22_7 n7 1 n22 -1
 x22_18 cost 2 a22_18 1
 x22_18 n18 1 n22 -1
 x22_20 cost 4 a22_20 1
 x22_20 n20 1 n22 -1
 x22_24 cost 2 a22_24 1
 x22_24 n24 1 n22 -1
 x22_26 cost 3 a22_26 1
 x22_26 n26 1 n22 -1
 x22_27 cost 3 a22_27 1
 x22_27 n27 1 n22 -1
 x23_1 cost 3 a23_1 1
 x23_1 n1 1 n23 -1
 x23_5 cost 2 a23_5 1
 x23_5 n5 1 n23 -1
 x23_9 cost 4 a23_9 1
 x23_9 n9 1 n23 -1
 x23_11 cost 1 a23_11 1
 x23_11 n11 1 n23 -1
 x23_18 cost 2 a23_18 1
 x23_18 n18 1 n23 -1
 x23_29 cost 2 a23_29 1
 x23_29 n29 1 n23 -1
 x24_3 cost 3 a24_3 1
 x24_3 n3 1 n24 -1
 x24_5 cost 3 a24_5 1
 x24_5 n5 1 n24 -1
 x24_18 cost 2 a24_18 1
 x24_18 n18 1 n24 -1
 x24_20 cost 3 a24_20 1
 x24_20 n20 1 n24 -1
 x24_22 cost 2 a24_22 1
 x24_22 n22 1 n24 -1
 x24_26 cost 2 a24_26 1
 x24_26 n26 1 n24 -1
 x25_2 cost 3 a25_2 1
 x25_2 n2 1 n25 -1
 x25_7 cost 2 a25_7 1
 x25_7 n7 1 n25 -1
 x25_8 cost 4 a25_8 1
 x25_8 n8 1 n25 -1
 x25_10 cost 3 a25_10 1
 x25_10 n10 1 n25 -1
 x25_12 cost 2 a25_12 1
 x25_12 n12 1 n25 -1
 x25_14 cost 2 a25_14 1
 x25_14 n14 1 n25 -1
 x25_16 cost 2 a25_16 1
 x25_16 n16 1 n25 -1
 x25_27 cost 3 a25_27 1
 x25_27 n27 1 n25 -1
 x26_3 cost 3 a26_3 1
 x26_3 n3 1 n26 -1
 x26_18 cost 3 a26_18 1
 x26_18 n18 1 n26 -1
 x26_20 cost 2 a26_20 1
 x26_20 n20 1 n26 -1
 x26_22 cost 3 a26_22 1
 x26_22 n22 1 n26 -1
 x26_24 cost 2 a26_24 1
 x26_24 n24 1 n26 -1
 x27_2 cost 2 a27_2 1
 x27_2 n2 1 n27 -1
 x27_3 cost 3 a27_3 1
 x27_3 n3 1 n27 -1
 x27_7 cost 2 a27_7 1
 x27_7 n7 1 n27 -1
 x27_8 cost 5 a27_8 1
 x27_8 n8 1 n27 -1
 x27_14 cost 2 a27_14 1
 x27_14 n14 1 n27 -1
 x27_22 cost 3 a27_22 1
 x27_22 n22 1 n27 -1
 x27_25 cost 3 a27_25 1
 x27_25 n25 1 n27 -1
 x28_4 cost 3 a28_4 1
 x28_4 n4 1 n28 -1
 x28_10 cost 3 a28_10 1
 x28_10 n10 1 n28 -1
 x28_12 cost 3 a28_12 1
 x28_12 n12 1 n28 -1
 x28_13 cost 1 a28_13 1
 x28_13 n13 1 n28 -1
 x28_15 cost 2 a28_15 1
 x28_15 n15 1 n28 -1
 x28_17 cost 4 a28_17 1
 x28_17 n17 1 n28 -1
 x28_21 cost 2 a28_21 1
 x28_21 n21 1 n28 -1
 x29_1 cost 2 a29_1 1
 x29_1 n1 1 n29 -1
 x29_5 cost 1 a29_5 1
 x29_5 n5 1 n29 -1
 x29_6 cost 5 a29_6 1
 x29_6 n6 1 n29 -1
 x29_11 cost 2 a29_11 1
 x29_11 n11 1 n29 -1
 x29_18 cost 2 a29_18 1
 x29_18 n18 1 n29 -1
 x29_19 cost 3 a29_19 1
 x29_19 n19 1 n29 -1
 x29_23 cost 2 a29_23 1
 x29_23 n23 1 n29 -1
 y0_7 cost 587 a0_7 -205
 y0_8 cost 275 a0_8 -205
 y0_10 cost 569 a0_10 -205
 y0_16 cost 660 a0_16 -205
 y0_25 cost 537 a0_25 -205
 y1_5 cost 351 a1_5 -205
 y1_6 cost 399 a1_6 -205
 y1_9 cost 482 a1_9 -205
 y1_11 cost 413 a1_11 -205
 y1_19 cost 308 a1_19 -205
 y1_23 cost 480 a1_23 -205
 y1_29 cost 342 a1_29 -205
 y2_7 cost 476 a2_7 -205
 y2_14 cost 188 a2_14 -205
 y2_16 cost 511 a2_16 -205
 y2_19 cost 475 a2_19 -205
 y2_25 cost 403 a2_25 -205
 y2_27 cost 310 a2_27 -205
 y3_7 cost 367 a3_7 -205
 y3_8 cost 766 a3_8 -205
 y3_20 cost 616 a3_20 -205
 y3_22 cost 199 a3_22 -205
 y3_24 cost 352 a3_24 -205
 y3_26 cost 446 a3_26 -205
 y3_27 cost 423 a3_27 -205
 y4_13 cost 329 a4_13 -205
 y4_15 cost 474 a4_15 -205
 y4_17 cost 323 a4_17 -205
 y4_21 cost 488 a4_21 -205
 y4_28 cost 355 a4_28 -205
 y5_1 cost 364 a5_1 -205
 y5_11 cost 194 a5_11 -205
 y5_18 cost 301 a5_18 -205
 y5_23 cost 267 a5_23 -205
 y5_24 cost 411 a5_24 -205
 y5_29 cost 114 a5_29 -205
 y6_1 cost 433 a6_1 -205
 y6_9 cost 247 a6_9 -205
 y6_11 cost 726 a6_11 -205
 y6_19 cost 372 a6_19 -205
 y6_29 cost 684 a6_29 -205
 y7_2 cost 471 a7_2 -205
 y7_3 cost 353 a7_3 -205
 y7_8 cost 508 a7_8 -205
 y7_14 cost 378 a7_14 -205
 y7_22 cost 466 a7_22 -205
 y7_25 cost 379 a7_25 -205
 y7_27 cost 259 a7_27 -205
 y8_3 cost 780 a8_3 -205
 y8_7 cost 521 a8_7 -205
 y8_25 cost 650 a8_25 -205
 y8_27 cost 787 a8_27 -205
 y9_1 cost 451 a9_1 -205
 y9_6 cost 291 a9_6 -205
 y9_11 cost 637 a9_11 -205
 y9_19 cost 514 a9_19 -205
 y9_23 cost 672 a9_23 -205
 y10_12 cost 417 a10_12 -205
 y10_16 cost 348 a10_16 -205
 y10_21 cost 367 a10_21 -205
 y10_25 cost 481 a10_25 -205
 y10_28 cost 517 a10_28 -205
 y11_1 cost 387 a11_1 -205
 y11_5 cost 246 a11_5 -205
 y11_6 cost 671 a11_6 -205
 y11_9 cost 581 a11_9 -205
 y11_18 cost 336 a11_18 -205
 y11_23 cost 113 a11_23 -205
 y11_29 cost 331 a11_29 -205
 y12_10 cost 422 a12_10 -205
 y12_13 cost 457 a12_13 -205
 y12_15 cost 384 a12_15 -205
 y12_16 cost 131 a12_16 -205
 y12_21 cost 218 a12_21 -205
 y12_25 cost 328 a12_25 -205
 y12_28 cost 405 a12_28 -205
 y13_4 cost 375 a13_4 -205
 y13_12 cost 449 a13_12 -205
 y13_15 cost 330 a13_15 -205
 y13_17 cost 605 a13_17 -205
 y13_21 cost 256 a13_21 -205
 y13_28 cost 109 a13_28 -205
 y14_2 cost 220 a14_2 -205
 y14_7 cost 422 a14_7 -205
 y14_16 cost 439 a14_16 -205
 y14_25 cost 318 a14_25 -205
 y14_27 cost 261 a14_27 -205
 y15_4 cost 416 a15_4 -205
 y15_12 cost 387 a15_12 -205
 y15_13 cost 414 a15_13 -205
 y15_17 cost 411 a15_17 -205
 y15_21 cost 304 a15_21 -205
 y15_28 cost 346 a15_28 -205
 y16_2 cost 502 a16_2 -205
 y16_10 cost 417 a16_10 -205
 y16_12 cost 79 a16_12 -205
 y16_14 cost 403 a16_14 -205
 y16_21 cost 346 a16_21 -205
 y16_25 cost 323 a16_25 -205
 y17_4 cost 355 a17_4 -205
 y17_13 cost 597 a17_13 -205
 y17_15 cost 425 a17_15 -205
 y17_21 cost 605 a17_21 -205
 y17_28 cost 533 a17_28 -205
 y18_5 cost 299 a18_5 -205
 y18_11 cost 361 a18_11 -205
 y18_20 cost 547 a18_20 -205
 y18_22 cost 337 a18_22 -205
 y18_23 cost 276 a18_23 -205
 y18_24 cost 230 a18_24 -205
 y18_26 cost 468 a18_26 -205
 y18_29 cost 250 a18_29 -205
 y19_1 cost 268 a19_1 -205
 y19_2 cost 510 a19_2 -205
 y19_6 cost 444 a19_6 -205
 y19_9 cost 493 a19_9 -205
 y19_29 cost 487 a19_29 -205
 y20_3 cost 614 a20_3 -205
 y20_18 cost 563 a20_18 -205
 y20_22 cost 499 a20_22 -205
 y20_24 cost 395 a20_24 -205
 y20_26 cost 257 a20_26 -205
 y21_4 cost 482 a21_4 -205
 y21_10 cost 439 a21_10 -205
 y21_12 cost 243 a21_12 -205
 y21_13 cost 308 a21_13 -205
 y21_15 cost 305 a21_15 -205
 y21_16 cost 281 a21_16 -205
 y21_17 cost 650 a21_17 -205
 y21_28 cost 297 a21_28 -205
 y22_3 cost 255 a22_3 -205
 y22_7 cost 499 a22_7 -205
 y22_18 cost 314 a22_18 -205
 y22_20 cost 531 a22_20 -205
 y22_24 cost 218 a22_24 -205
 y22_26 cost 379 a22_26 -205
 y22_27 cost 404 a22_27 -205
 y23_1 cost 406 a23_1 -205
 y23_5 cost 244 a23_5 -205
 y23_9 cost 695 a23_9 -205
 y23_11 cost 136 a23_11 -205
 y23_18 cost 345 a23_18 -205
 y23_29 cost 252 a23_29 -205
 y24_3 cost 404 a24_3 -205
 y24_5 cost 389 a24_5 -205
 y24_18 cost 276 a24_18 -205
 y24_20 cost 443 a24_20 -205
 y24_22 cost 230 a24_22 -205
 y24_26 cost 359 a24_26 -205
 y25_2 cost 437 a25_2 -205
 y25_7 cost 314 a25_7 -205
 y25_8 cost 609 a25_8 -205
 y25_10 cost 520 a25_10 -205
 y25_12 cost 351 a25_12 -205
 y25_14 cost 300 a25_14 -205
 y25_16 cost 252 a25_16 -205
 y25_27 cost 342 a25_27 -205
 y26_3 cost 401 a26_3 -205
 y26_18 cost 500 a26_18 -205
 y26_20 cost 258 a26_20 -205
 y26_22 cost 435 a26_22 -205
 y26_24 cost 312 a26_24 -205
 y27_2 cost 272 a27_2 -205
 y27_3 cost 445 a27_3 -205
 y27_7 cost 265 a27_7 -205
 y27_8 cost 730 a27_8 -205
 y27_14 cost 278 a27_14 -205
 y27_22 cost 404 a27_22 -205
 y27_25 cost 370 a27_25 -205
 y28_4 cost 423 a28_4 -205
 y28_10 cost 512 a28_10 -205
 y28_12 cost 490 a28_12 -205
 y28_13 cost 120 a28_13 -205
 y28_15 cost 380 a28_15 -205
 y28_17 cost 624 a28_17 -205
 y28_21 cost 275 a28_21 -205
 y29_1 cost 294 a29_1 -205
 y29_5 cost 91 a29_5 -205
 y29_6 cost 732 a29_6 -205
 y29_11 cost 243 a29_11 -205
 y29_18 cost 251 a29_18 -205
 y29_19 cost 451 a29_19 -205
 y29_23 cost 249 a29_23 -205
RHS
 rhs n1 18
 rhs n5 17
 rhs n6 6
 rhs n7 13
 rhs n8 1
 rhs n9 10
 rhs n12 13
 rhs n14 8
 rhs n17 18
 rhs n18 17
 rhs n19 19
 rhs n20 9
 rhs n24 17
 rhs n26 18
 rhs n27 2
 rhs n28 12
 rhs n29 7
BOUNDS
 BV bnd y0_7
 BV bnd y0_8
 BV bnd y0_10
 BV bnd y0_16
 BV bnd y0_25
 BV bnd y1_5
 BV bnd y1_6
 BV bnd y1_9
 BV bnd y1_11
 BV bnd y1_19
 BV bnd y1_23
 BV bnd y1_29
 BV bnd y2_7
 BV bnd y2_14
 BV bnd y2_16
 BV bnd y2_19
 BV bnd y2_25
 BV bnd y2_27
 BV bnd y3_7
 BV bnd y3_8
 BV bnd y3_20
 BV bnd y3_22
 BV bnd y3_24
 BV bnd y3_26
 BV bnd y3_27
 BV bnd y4_13
 BV bnd y4_15
 BV bnd y4_17
 BV bnd y4_21
 BV bnd y4_28
 BV bnd y5_1
 BV bnd y5_11
 BV bnd y5_18
 BV bnd y5_23
 BV bnd y5_24
 BV bnd y5_29
 BV bnd y6_1
 BV bnd y6_9
 BV bnd y6_11
 BV bnd y6_19
 BV bnd y6_29
 BV bnd y7_2
 BV bnd y7_3
 BV bnd y7_8
 BV bnd y7_14
 BV bnd y7_22
 BV bnd y7_25
 BV bnd y7_27
 BV bnd y8_3
 BV bnd y8_7
 BV bnd y8_25
 BV bnd y8_27
 BV bnd y9_1
 BV bnd y9_6
 BV bnd y9_11
 BV bnd y9_19
 BV bnd y9_23
 BV bnd y10_12
 BV bnd y10_16
 BV bnd y10_21
 BV bnd y10_25
 BV bnd y10_28
 BV bnd y11_1
 BV bnd y11_5
 BV bnd y11_6
 BV bnd y11_9
 BV bnd y11_18
 BV bnd y11_23
 BV bnd y11_29
 BV bnd y12_10
 BV bnd y12_13
 BV bnd y12_15
 BV bnd y12_16
 BV bnd y12_21
 BV bnd y12_25
 BV bnd y12_28
 BV bnd y13_4
 BV bnd y13_12
 BV bnd y13_15
 BV bnd y13_17
 BV bnd y13_21
 BV bnd y13_28
 BV bnd y14_2
 BV bnd y14_7
 BV bnd y14_16
 BV bnd y14_25
 BV bnd y14_27
 BV bnd y15_4
 BV bnd y15_12
 BV bnd y15_13
 BV bnd y15_17
 BV bnd y15_21
 BV bnd y15_28
 BV bnd y16_2
 BV bnd y16_10
 BV bnd y16_12
 BV bnd y16_14
 BV bnd y16_21
 BV bnd y16_25
 BV bnd y17_4
 BV bnd y17_13
 BV bnd y17_15
 BV bnd y17_21
 BV bnd y17_28
 BV bnd y18_5
 BV bnd y18_11
 BV bnd y18_20
 BV bnd y18_22
 BV bnd y18_23
 BV bnd y18_24
 BV bnd y18_26
 BV bnd y18_29
 BV bnd y19_1
 BV bnd y19_2
 BV bnd y19_6
 BV bnd y19_9
 BV bnd y19_29
 BV bnd y20_3
 BV bnd y20_18
 BV bnd y20_22
 BV bnd y20_24
 BV bnd y20_26
 BV bnd y21_4
 BV bnd y21_10
 BV bnd y21_12
 BV bnd y21_13
 BV bnd y21_15
 BV bnd y21_16
 BV bnd y21_17
 BV bnd y21_28
 BV bnd y22_3
 BV bnd y22_7
 BV bnd y22_18
 BV bnd y22_20
 BV bnd y22_24
 BV bnd y22_26
 BV bnd y22_27
 BV bnd y23_1
 BV bnd y23_5
 BV bnd y23_9
 BV bnd y23_11
 BV bnd y23_18
 BV bnd y23_29
 BV bnd y24_3
 BV bnd y24_5
 BV bnd y24_18
 BV bnd y24_20
 BV bnd y24_22
 BV bnd y24_26
 BV bnd y25_2
 BV bnd y25_7
 BV bnd y25_8
 BV bnd y25_10
 BV bnd y25_12
 BV bnd y25_14
 BV bnd y25_16
 BV bnd y25_27
 BV bnd y26_3
 BV bnd y26_18
 BV bnd y26_20
 BV bnd y26_22
 BV bnd y26_24
 BV bnd y27_2
 BV bnd y27_3
 BV bnd y27_7
 BV bnd y27_8
 BV bnd y27_14
 BV bnd y27_22
 BV bnd y27_25
 BV bnd y28_4
 BV bnd y28_10
 BV bnd y28_12
 BV bnd y28_13
 BV bnd y28_15
 BV bnd y28_17
 BV bnd y28_21
 BV bnd y29_1
 BV bnd y29_5
 BV bnd y29_6
 BV bnd y29_11
 BV bnd y29_18
 BV bnd y29_19
 BV bnd y29_23
ENDATA
