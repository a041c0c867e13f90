\ The cheapest fire stations that reach every district. The relaxation builds halves of stations.
Minimize
 cost: 4 bridge + 5 market + 4 park + 6 quay + 5 school + 3 tower
Subject To
 centre:   bridge + market >= 1
 docks:    market + quay >= 1
 gardens:  market + park >= 1
 heights:  park + school + tower >= 1
 mills:    bridge + park >= 1
 old_town: quay + school >= 1
 sands:    quay + tower >= 1
 west_end: school + tower >= 1
Binary
 bridge market park quay school tower
End
