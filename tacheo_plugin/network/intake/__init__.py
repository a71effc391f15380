"""The step between the readers and the tables of observations and control.

It makes the choices that are the same for every instrument. They are made once, and written into the tables,
so computing those tables again gives the same survey.
"""
