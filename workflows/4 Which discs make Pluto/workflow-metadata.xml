<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-20T02:11:37.199Z</last-modified>
    <description>Each row of the table is a disc. It succeeds if, within 100 Myr, it makes a body of 1000 km and 100,000 bodies of 50 km: Figure 13 of Kenyon and Luu (1998).

Late growth is random, so discs near the border can go either way. Raise the repeats in Parameter Sweep to see the spread. The node warns of discs whose small or fast bodies would really shatter.

Execute all, then open the view of a plot. Add rows to the table, or columns named like other settings.</description>
</workflow-metadata>