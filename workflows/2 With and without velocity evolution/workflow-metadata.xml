<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.170Z</last-modified>
    <description>Coagulate alone keeps all velocities as they start. Velocity Evolve joins its stage, so that velocities and growth are coupled. Each figure draws both.

Collisions cool a swarm of 800 m bodies, so its runaway comes much earlier. Set the radius to 8 km in Initial Distribution, and stirring delays Pluto instead.

Execute all, then select a Growth Figure to see its image.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Kuiper Belt</tag>
        <tag>Model comparison</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>