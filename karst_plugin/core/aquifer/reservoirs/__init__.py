"""The `reservoirs` aquifer, for a spring with no map: epikarst, matrix and conduit stores.

It has the flows of KarstMod (Mazzilli et al., 2019) and the overflow of LuKARS (Bittner et al.,
2018). Levels are metres of water over the recharge area.
"""
