"""Study areas, and what is done with them: an analysis and a power study. Plain data reaches both through `jobs`."""
