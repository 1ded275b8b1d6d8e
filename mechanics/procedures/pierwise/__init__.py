"""Pierwise's own procedure, which is that of no standard."""

from mechanics.piers.verdict import Procedure
from mechanics.procedures.pierwise import checks, demand

PROCEDURE = Procedure("pierwise", demand.demand_on, demand.at_response, checks.ductile)
