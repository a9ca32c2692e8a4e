"""From a Grid to a CaseTable: joining, dimensions, periods, populations and running totals."""
