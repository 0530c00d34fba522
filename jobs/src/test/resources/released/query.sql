SELECT * FROM curves WHERE experiment = 'centers' ORDER BY point_id, variant, metric LIMIT 1
