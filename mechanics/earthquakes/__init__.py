"""What an earthquake asks of an oscillator. It knows no member."""
