\ A workshop plans whole batches of five products, and may buy overtime.
Maximize
 profit: 17 tables + 11 chairs + 23 desks + 13 shelves + 29 beds - 3.5 overtime - 20
Subject To
 wood: 13 tables + 7 chairs + 17 desks + 11 shelves + 23 beds <= 131
 labour: 5 tables + 4.5 chairs + 8 desks + 3 shelves + 7 beds - overtime <= 47
 varnish: 2.5 tables + chairs + 2 desks + 3 shelves + 5.5 beds <= 25
 seating: 2 chairs - 3 tables - 2 desks >= -5
Bounds
 chairs <= 7
 beds <= 3
 overtime <= 4.5
General
 tables chairs desks shelves beds
End
