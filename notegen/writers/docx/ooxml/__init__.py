"""The low layer of the DOCX writer: the only modules that spell a tag.

Markup is built as text. Thousands of equations or rows then take a fraction of the time that an element
tree needs, and the bytes never vary.
"""
