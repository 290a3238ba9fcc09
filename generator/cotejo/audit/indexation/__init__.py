"""What yearly and mean prices say of the bids, the index and the fuel forecast behind them."""
