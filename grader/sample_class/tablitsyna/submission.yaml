student: Таисия Таблицына
variant: slab-4
