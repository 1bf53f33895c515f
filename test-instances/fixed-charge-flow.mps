* Supply five towns from four plants, with a charge and a capacity on each arc.
NAME          fixed-charge-flow
ROWS
 N  cost
 L  plant1
 L  plant2
 L  plant3
 L  plant4
 E  town1
 E  town2
 E  town3
 E  town4
 E  town5
 L  arc1_1
 L  arc1_2
 L  arc1_3
 L  arc1_4
 L  arc1_5
 L  arc2_1
 L  arc2_2
 L  arc2_3
 L  arc2_4
 L  arc2_5
 L  arc3_1
 L  arc3_2
 L  arc3_3
 L  arc3_4
 L  arc3_5
 L  arc4_1
 L  arc4_2
 L  arc4_3
 L  arc4_4
 L  arc4_5
COLUMNS
    flow1_1   cost                 1   plant1               1
    flow1_1   town1                1   arc1_1               1
    flow1_2   cost                 5   plant1               1
    flow1_2   town2                1   arc1_2               1
    flow1_3   cost                 6   plant1               1
    flow1_3   town3                1   arc1_3               1
    flow1_4   cost                 3   plant1               1
    flow1_4   town4                1   arc1_4               1
    flow1_5   cost                 3   plant1               1
    flow1_5   town5                1   arc1_5               1
    flow2_1   cost                 1   plant2               1
    flow2_1   town1                1   arc2_1               1
    flow2_2   cost                 4   plant2               1
    flow2_2   town2                1   arc2_2               1
    flow2_3   cost                 1   plant2               1
    flow2_3   town3                1   arc2_3               1
    flow2_4   cost                 2   plant2               1
    flow2_4   town4                1   arc2_4               1
    flow2_5   cost                 3   plant2               1
    flow2_5   town5                1   arc2_5               1
    flow3_1   cost                 5   plant3               1
    flow3_1   town1                1   arc3_1               1
    flow3_2   cost                 5   plant3               1
    flow3_2   town2                1   arc3_2               1
    flow3_3   cost                 3   plant3               1
    flow3_3   town3                1   arc3_3               1
    flow3_4   cost                 2   plant3               1
    flow3_4   town4                1   arc3_4               1
    flow3_5   cost                 3   plant3               1
    flow3_5   town5                1   arc3_5               1
    flow4_1   cost                 3   plant4               1
    flow4_1   town1                1   arc4_1               1
    flow4_2   cost                 6   plant4               1
    flow4_2   town2                1   arc4_2               1
    flow4_3   cost                 5   plant4               1
    flow4_3   town3                1   arc4_3               1
    flow4_4   cost                 1   plant4               1
    flow4_4   town4                1   arc4_4               1
    flow4_5   cost                 3   plant4               1
    flow4_5   town5                1   arc4_5               1
    MARKER    'MARKER'                 'INTORG'
    open1_1   cost                83   arc1_1             -22
    open1_2   cost                59   arc1_2             -17
    open1_3   cost                91   arc1_3             -14
    open1_4   cost                80   arc1_4             -16
    open1_5   cost                86   arc1_5             -21
    open2_1   cost                70   arc2_1             -17
    open2_2   cost                86   arc2_2             -13
    open2_3   cost                45   arc2_3             -31
    open2_4   cost                74   arc2_4             -24
    open2_5   cost                42   arc2_5             -19
    open3_1   cost                87   arc3_1             -31
    open3_2   cost                62   arc3_2             -20
    open3_3   cost                69   arc3_3             -32
    open3_4   cost                66   arc3_4             -16
    open3_5   cost                43   arc3_5             -32
    open4_1   cost                42   arc4_1             -27
    open4_2   cost                61   arc4_2             -18
    open4_3   cost                48   arc4_3             -30
    open4_4   cost                48   arc4_4             -32
    open4_5   cost                90   arc4_5             -25
    MARKER    'MARKER'                 'INTEND'
RHS
    RHS       plant1              41   plant2              33
    RHS       plant3              38   plant4              29
    RHS       town1               17   town2               23
    RHS       town3               14   town4               26
    RHS       town5               19
BOUNDS
 UP BND       open1_1              1
 UP BND       open1_2              1
 UP BND       open1_3              1
 UP BND       open1_4              1
 UP BND       open1_5              1
 UP BND       open2_1              1
 UP BND       open2_2              1
 UP BND       open2_3              1
 UP BND       open2_4              1
 UP BND       open2_5              1
 UP BND       open3_1              1
 UP BND       open3_2              1
 UP BND       open3_3              1
 UP BND       open3_4              1
 UP BND       open3_5              1
 UP BND       open4_1              1
 UP BND       open4_2              1
 UP BND       open4_3              1
 UP BND       open4_4              1
 UP BND       open4_5              1
ENDATA
