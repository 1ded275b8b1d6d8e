"""The causes of refusal that several checks share. Any other stands where it is found."""

from mechanics.phrase import Phrase

BARS_DO_NOT_FIT = Phrase("bars_do_not_fit", "The bars do not fit in the section.")
BARS_STAND_OUT = Phrase("bars_stand_out", "The bars stand out of the concrete.")
MISSING = Phrase("missing", "Missing.")
NAME_TAKEN = Phrase("name_taken", "Already taken.")
NO_LIST_OF_MEMBERS = Phrase("no_list_of_members", "No list of members was found.")
NOT_A_CHOICE = Phrase("not_a_choice", "Not one of the choices.")
NOT_A_FLAG = Phrase("not_a_flag", "Neither true nor false.")
NOT_A_MAPPING = Phrase("not_a_mapping", "Not a mapping.")
NOT_IN_PROJECT = Phrase("not_in_project", "Not in this project.")
NOT_TEXT = Phrase("not_text", "Not text.")
OUT_OF_RANGE = Phrase("out_of_range", "Out of range.")
ROWS_DO_NOT_FIT = Phrase("rows_do_not_fit", "The rows do not fit in the section.")
SAMPLE_COUNT = Phrase("sample_count", "The record has too few or too many samples.")
TOO_MANY = Phrase("too_many", "Too many.")
TOO_THIN = Phrase("too_thin", "Too thin: is it in metres rather than mm?")
UNKNOWN_KIND = Phrase("unknown_kind", "Not a known kind of member.")
UNKNOWN_USER = Phrase("unknown_user", "There is no user of that name.")
WALL_TOO_THIN = Phrase("wall_too_thin", "The cover, hoops and bars do not fit in the wall.")
