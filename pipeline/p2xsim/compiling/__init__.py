"""From Antimony, or from other people's SBML, to checked SBML."""
