<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.703Z</last-modified>
    <description>The paper's 800 m model without gas, but now collisions can crater and shatter. Each Fragment joins the stage with its own material.

Both ices make a body of 1000 km in 60 to 80 Myr. Then the large bodies stir the small ones, which grind each other to dust, and growth runs out of food. After 1 Gyr 92% of the strong ice is dust, and 96% of the weak. The largest body is a matter of chance: five seeds give about 2300 to 2900 km with strong ice, and 1600 to 1950 km with weak.

Execute all, then select Growth Figure or an Analyse Growth.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Kuiper Belt</tag>
        <tag>Pluto</tag>
        <tag>Fragmentation</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>